// Builds dist/ and the API reference. With names (`build.mjs math-exact dtp`), only those libraries and commands.
import { readFileSync, rmSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { bundleCommand } from "./bundle-command.mjs";
import { bundleLibraries } from "./bundle-libraries.mjs";
import { generate } from "./generate.mjs";
import { commands, libraries, root } from "./workspace.mjs";

const names = process.argv.slice(2);
const whole = names.length === 0;
const wantedLibraries = libraries.filter(({ folder }) => whole || names.includes(folder));
const wantedCommands = commands.filter(({ name }) => whole || names.includes(name));

const generated = new Set();
async function generateWithDependencies(folder) {
  if (generated.has(folder)) return;
  generated.add(folder);
  const { dependencies = {} } = JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
  for (const name of Object.keys(dependencies)) {
    if (name.startsWith("@tcllib-ts/")) await generateWithDependencies(name.replace("@tcllib-ts", "packages"));
  }
  await generate(folder);
}

if (whole) rmSync(join(root, "dist"), { recursive: true, force: true });
for (const { folder } of wantedLibraries) await generateWithDependencies(`packages/${folder}`);
for (const { source } of wantedCommands) await generateWithDependencies(relative(root, dirname(dirname(source))));

await Promise.all([bundleLibraries(wantedLibraries), ...wantedCommands.map(bundleCommand)]);
if (whole) {
  const { writeDeclarations } = await import("./declarations.mjs");
  writeDeclarations(libraries);
  const { writeReference } = await import("./api/reference.mjs");
  writeReference(libraries);
}
