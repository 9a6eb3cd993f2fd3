import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

const outDir = join(root, "dist", "types");

/** Writes the libraries' declarations, with workspace imports turned into relative ones. */
export function writeDeclarations(libraries) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const program = ts.createProgram(
    libraries.map((library) => library.source),
    {
      ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
      noEmit: false,
      declaration: true,
      emitDeclarationOnly: true,
      stripInternal: true,
      rootDir: join(root, "packages"),
      outDir,
      // Without this, a package that is reached only through its link in node_modules would get no declarations.
      paths: {
        "@tcllib-ts/*/node": [join(root, "packages/*/src/node/index.ts")],
        "@tcllib-ts/*": [join(root, "packages/*/src/index.ts")],
      },
    },
  );
  const { diagnostics } = program.emit(undefined, (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, withRelativeImports(text, path));
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

function withRelativeImports(text, path) {
  return text
    .replace(/"@tcllib-ts\/([\w-]+)(\/\w+)?"/g, (_, folder, part = "") => {
      const target = relative(dirname(path), join(outDir, folder, `src${part}`, "index.js"));
      return `"./${target.replaceAll("\\", "/")}"`;
    })
    .replace(/"(\.\.?\/[^"]+)\.ts"/g, '"$1.js"');
}
