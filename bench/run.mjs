// Runs every benchmark (`*.bench.mjs`), or those named: `npm run bench -- linalg doctools`.
import { spawnSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

const known = readdirSync(new URL(".", import.meta.url)).flatMap((file) => /^(.+)\.bench\.mjs$/.exec(file)?.[1] ?? []);
const wanted = process.argv.length > 2 ? process.argv.slice(2) : known;

for (const name of wanted) {
  if (!known.includes(name)) {
    console.error(`There is no benchmark "${name}". Choose from: ${known.join(", ")}.`);
    process.exit(2);
  }
  console.log(`\n# ${name}\n`);
  // A process each, so that one benchmark's heap and compiled code do not colour the next.
  const script = fileURLToPath(new URL(`${name}.bench.mjs`, import.meta.url));
  if (spawnSync(process.execPath, [script], { stdio: "inherit" }).status !== 0) process.exitCode = 1;
}
