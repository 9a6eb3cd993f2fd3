import type { Meter } from "../meter.ts";
import { WordedError, worded } from "../wording.ts";

/** Commands, rounds of loops and operators. */
export const MAX_STEPS = 2_000_000;

/** How deep commands may run within each other. Tcl's own limit is the same. */
export const MAX_NESTING = 1000;

/** A script has used up its budget. No script can catch this. */
export class BudgetError extends WordedError {
  override readonly name = "BudgetError";
}

/** Bounds the time and the memory of a computation. What makes something large pays before it does so. */
export class Budget {
  private steps = 0;
  private spent = 0;

  /** `size` is in characters: those that are made, and those that are searched. */
  constructor(private readonly size: number) {}

  step(count = 1): void {
    this.steps += count;
    if (this.steps > MAX_STEPS)
      throw new BudgetError(worded("limit.steps")`takes more than ${MAX_STEPS.toLocaleString("en")} steps`);
  }

  readonly spend: Meter = (work) => {
    this.spent += work;
    if (!(this.spent <= this.size))
      throw new BudgetError(
        worded("limit.size")`expands past the limit of ${this.size.toLocaleString("en")} characters`,
      );
  };

  /** Arithmetic on an integer, and reading or writing it, take more than linear time. */
  spendOnDigits(count: number): void {
    this.spend(count + count ** 2 / 256);
  }
}
