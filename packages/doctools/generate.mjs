// Bundles the scripts and style sheets that a site carries, and the reader of Markdown, into modules of strings.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { resolve } from "node:path";
import { build } from "esbuild";
import { noticesFor } from "../tooling/notices.mjs";
import { root } from "../tooling/workspace.mjs";

async function bundle(entry, options = {}) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: [resolve("src/site", entry)],
    metafile: true,
    bundle: true,
    minify: true,
    write: false,
    // Browsers load no modules from file: addresses.
    format: "iife",
    target: ["chrome123", "firefox120", "safari17.5"],
    loader: { ".svg": "dataurl" },
    ...options,
  });
  const notices = noticesFor(metafile)
    .replaceAll("*/", "* /")
    .replace(/[^\n -~]/g, "?");
  return (notices && `/*!\n${notices}*/\n`) + outputFiles[0].text;
}

const assets = {
  SITE_SCRIPT: await bundle("browser/site.ts"),
  SITE_STYLE: await bundle("browser/styles/site.css"),
  PREVIEW_SCRIPT: await bundle("browser/preview.ts"),
  PREVIEW_STYLE: await bundle("browser/styles/preview.css"),
};
const reader = await bundle("markdown/to-hast.ts", {
  globalName: "reader",
  platform: "neutral",
  mainFields: ["module", "main"],
});

function save(path, source) {
  if (!existsSync(path) || readFileSync(path, "utf8") !== source) writeFileSync(path, source);
}

save(
  "src/site/assets.generated.ts",
  Object.entries(assets)
    .map(([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`)
    .join(""),
);
// A function, so that the build can put it in a file that is read on demand.
save("src/site/markdown/reader.generated.ts", `export const readerText = (): string => ${JSON.stringify(reader)};\n`);
