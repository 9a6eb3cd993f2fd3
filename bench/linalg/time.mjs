// time.mjs LIBRARY JOB ORDER [THREADS] prints the median time of one call in milliseconds, or why there is none.
import { LIBRARIES } from "./libraries.mjs";

const WARM_UP_MS = 500;
const SAMPLING_MS = 1000;
/** A call this slow gains nothing from warming up, and is timed once. */
const SLOW_MS = 1500;

function inputsOf(n) {
  let state = 1;
  const random = () => {
    state = (state * 48271) % 2147483647;
    return (2 * state) / 2147483647 - 1;
  };
  const table = (entry) => Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => entry(i, j)));
  const [A, B] = [table(random), table(random)];
  const S = table((i, j) => A[i][j] + A[j][i]);
  return { A, B, S, P: table((i, j) => S[i][j] + (i === j ? 2 * n : 0)), b: A.map(random) };
}

function medianTime(call, batch) {
  const kept = [];
  const sample = () => {
    const start = performance.now();
    // Results are kept, so that the compiler cannot drop the work.
    for (let i = 0; i < batch; i++) kept[0] = call();
    return performance.now() - start;
  };
  const first = sample();
  if (first > SLOW_MS) return first / batch;
  for (let spent = first; spent < WARM_UP_MS; ) spent += sample();
  const samples = [];
  for (let spent = 0; spent < SAMPLING_MS || (samples.length < 9 && spent < 3 * SAMPLING_MS); spent += samples.at(-1))
    samples.push(sample());
  return samples.sort((a, b) => a - b)[samples.length >> 1] / batch;
}

async function measure(name, job, order, threads) {
  const library = await LIBRARIES[name]().catch(() => undefined);
  if (!library) return "missing";
  if (!library[job]) return "none";
  if (threads > 1 && (await library.setThreads(threads)) !== threads) return "none";
  const inputs = library.prepare?.(inputsOf(order)) ?? inputsOf(order);
  return medianTime(() => library[job](inputs), order <= 16 ? 200 : 1);
}

const [name, job, order, threads = 1] = process.argv.slice(2);
console.log(await measure(name, job, Number(order), Number(threads)));
