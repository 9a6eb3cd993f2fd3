// time.mjs LIBRARY JOB MILLISECONDS THREADS SHAPE[:LIMIT]… prints a line for each shape: the median time of one call in
// milliseconds, or why there is none. It warms up and then samples, each for about MILLISECONDS. It ends early after a
// call that takes longer than its LIMIT.
import { LIBRARIES } from "./libraries.mjs";
import { problemOf } from "./problems.mjs";

/** A call this slow gains nothing from warming up, and is timed once. */
const SLOW_MS = 2000;
const COMPILING_MS = 150;
const LARGEST_ERROR = 1e-8;

/**
 * The last answer, to be checked. Storing it also keeps the compiler from dropping the work. It is let go before the
 * next sample, unless KEEP_RESULTS is set: a large result that lives on needs fresh memory from the system.
 */
let answer;

/** On a busy machine, CLOCK=cpu counts this process's processor time in place of the time that passes. */
function now() {
  if (process.env.CLOCK !== "cpu") return performance.now();
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function sample(call, input, batch) {
  if (!process.env.KEEP_RESULTS) answer = undefined;
  const start = now();
  for (let i = 0; i < batch; i++) answer = call(input);
  return now() - start;
}

function medianTime(call, input, duration, limit) {
  const first = sample(call, input, 1);
  if (first > SLOW_MS || first > 2 * limit) return first;
  let batch = 1;
  for (let spent = first; spent < duration; ) {
    const time = sample(call, input, batch);
    if (time < 0.5) batch *= 2;
    spent += time;
  }
  const samples = [];
  for (let spent = 0; spent < duration || samples.length < 3; spent += samples.at(-1)) {
    samples.push(sample(call, input, batch));
  }
  return samples.sort((a, b) => a - b)[samples.length >> 1] / batch;
}

function warmUp(call, input) {
  try {
    for (let spent = 0; spent < COMPILING_MS; ) spent += sample(call, input, 4);
  } catch {
    // A library that fails here may still manage the smaller orders.
  }
}

async function measure(name, job, duration, threads, ...shapes) {
  const library = await LIBRARIES[name]().catch(() => undefined);
  if (!library) return console.log("missing");
  if (!library[job] || (threads > 1 && (await library.setThreads(Number(threads))) < threads)) return;
  const inputOf = ({ input }) => library.prepare?.(input) ?? input;
  // A sweep spends little time on each order, so the code for small and for larger matrices is compiled first.
  for (const order of shapes.length > 1 ? ["2", "5", "26"] : []) warmUp(library[job], inputOf(problemOf(job, order)));
  for (const text of shapes) {
    const [shape, limit = Infinity] = text.split(":");
    const problem = problemOf(job, shape);
    const time = medianTime(library[job], inputOf(problem), Number(duration), limit);
    const error = problem.errorOf(library.answers?.[job]?.(answer) ?? answer);
    answer = undefined;
    console.log(error <= LARGEST_ERROR ? time : `a wrong answer (error ${error.toPrecision(2)})`);
    if (time > limit) return;
  }
}

await measure(...process.argv.slice(2)).catch((error) => console.log(`an error (${error.message.split(/\n|\. /)[0]})`));
