import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

const outDir = join(root, "dist", "types");

/** Writes the libraries' declarations, with workspace imports turned into relative ones. */
export function writeDeclarations(libraries) {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  const paths = workspacePaths();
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
      paths,
    },
  );
  const { diagnostics } = program.emit(undefined, (path, text) => {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, withRelativeImports(text, path, paths));
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost({})));
}

function workspacePaths() {
  const paths = {};
  for (const folder of readdirSync(join(root, "packages"))) {
    const home = join(root, "packages", folder);
    const { name, exports = {} } = JSON.parse(readFileSync(join(home, "package.json"), "utf8"));
    for (const [subpath, source] of Object.entries(exports)) paths[name + subpath.slice(1)] = [join(home, source)];
  }
  return paths;
}

function withRelativeImports(text, path, paths) {
  return text
    .replace(/"(@tcllib-ts\/[\w/-]+)"/g, (_, name) => {
      const target = join(outDir, relative(join(root, "packages"), paths[name][0]));
      return `"./${relative(dirname(path), target).replaceAll("\\", "/")}"`;
    })
    .replace(/"(\.\.?\/[^"]+)\.ts"/g, '"$1.js"');
}
