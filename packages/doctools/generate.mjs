// Bundles the scripts and style sheets that a site carries, from src/site/browser, into one module of strings.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

const OUTPUT = "src/site/assets.generated.ts";

async function bundle(entry) {
  const { outputFiles } = await build({
    entryPoints: [`src/site/browser/${entry}`],
    bundle: true,
    minify: true,
    write: false,
    // Browsers load no modules from file: addresses.
    format: "iife",
    target: ["chrome123", "firefox120", "safari17.5"],
    loader: { ".svg": "dataurl" },
  });
  return outputFiles[0].text;
}

const searchLicence = `/*! Includes MiniSearch.\n${readFileSync("node_modules/minisearch/LICENSE.txt", "utf8")}*/\n`;
const assets = {
  SITE_SCRIPT: searchLicence + (await bundle("site.ts")),
  SITE_STYLE: await bundle("styles/site.css"),
  PREVIEW_SCRIPT: await bundle("preview.ts"),
  PREVIEW_STYLE: await bundle("styles/preview.css"),
};

const source = Object.entries(assets)
  .map(([name, text]) => `export const ${name}: string = ${JSON.stringify(text)};\n`)
  .join("");
if (!existsSync(OUTPUT) || readFileSync(OUTPUT, "utf8") !== source) writeFileSync(OUTPUT, source);
