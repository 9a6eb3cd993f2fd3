import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkout } from "./commands.ts";

/** Packs the built package, and installs the tarball in a new project within `folder`. Returns that project. */
export function installPackage(folder) {
  const [source, project] = [join(folder, "source"), join(folder, "project")];
  const manifest = JSON.parse(readFileSync(join(checkout, "package.json"), "utf8"));
  for (const path of manifest.files) cpSync(join(checkout, path), join(source, path), { recursive: true });
  // Packed from a copy, since `prepare` would rebuild dist under the other tests.
  writeFileSync(
    join(source, "package.json"),
    JSON.stringify({ ...manifest, scripts: { ...manifest.scripts, prepare: undefined } }),
  );

  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_config_(local_)?prefix$/i.test(name)),
  );
  const npm = (cwd, ...words) => execFileSync("npm", words, { cwd, env, encoding: "utf8", stdio: "pipe" });
  const tarball = join(source, npm(source, "pack", "--silent").trim());
  mkdirSync(project);
  writeFileSync(join(project, "package.json"), '{ "type": "module" }');
  npm(project, "install", "--prefer-offline", "--no-audit", "--no-fund", tarball);
  return project;
}
