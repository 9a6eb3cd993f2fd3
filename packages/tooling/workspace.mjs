import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const manifest = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));

/** One library per subpath of the root package: `doctools/node` is built from `packages/doctools/src/node`. */
export const libraries = Object.entries(manifest.exports)
  .filter(([, target]) => target.types)
  .map(([subpath, target]) => {
    const [folder, ...rest] = subpath.slice(2).split("/");
    return {
      folder,
      name: subpath.slice(2),
      source: join(root, "packages", folder, "src", ...rest, "index.ts"),
      types: join(root, target.types),
      output: join(root, target.default),
    };
  });

export const commands = [
  ...Object.entries(manifest.bin).map(([name, output]) => ({
    name,
    source: join(root, "apps", name === "page" ? "page" : "dtp", "src", `${name}.ts`),
    output: join(root, output),
  })),
  {
    name: "tcl-engine",
    source: join(root, "apps", "dtp", "src", "tcl-engine.ts"),
    output: join(root, "dist", "tcl", "engine.cjs"),
    companions: join(root, "apps", "tcl"),
  },
];

export const bundlerOptions = {
  absWorkingDir: root,
  bundle: true,
  target: "node20",
  metafile: true,
  logLevel: "warning",
};
