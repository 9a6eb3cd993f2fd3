// Limits on single expressions do not stop a matrix operation that makes thousands just below them. This one counts
// work and not time, so that a problem is refused on every machine or on none.
import { SizeLimitError } from "@tcllib-ts/math-core";

const MOST_STEPS = 2_000_000;
/** Smaller jobs are free, so that a large matrix of small entries is never refused. */
const FREE_STEPS = 32;

let stepsLeft: number | undefined;

/** Runs one operation on a budget. Operations inside it share that. */
export function onBudget<T>(operation: () => T): T {
  if (stepsLeft !== undefined) return operation();
  stepsLeft = MOST_STEPS;
  try {
    return operation();
  } finally {
    stepsLeft = undefined;
  }
}

/** Pays for a job before it is done. A step is about one product of two terms. */
export function spend(steps: number): void {
  if (stepsLeft === undefined || steps <= FREE_STEPS) return;
  stepsLeft -= steps;
  if (stepsLeft >= 0) return;
  throw new SizeLimitError(
    `the expressions have swollen past the limit of ${MOST_STEPS} products of terms for one operation; ` +
      "put numbers in for some of the symbols",
  );
}
