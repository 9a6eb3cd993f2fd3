// Embeds the manual's pages on documents, as the topics of `dtp help`.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const manual = new URL("../../docs-src/", import.meta.url);
const pages = readdirSync(manual)
  .filter((name) => name.endsWith(".man"))
  .map((name) => [name.replace(/\.man$/, ""), readFileSync(new URL(name, manual), "utf8")])
  .filter(([name, text]) => name !== "getting-started" && /\[category \{?(?:Documents|Guides)\}?\]/.test(text));

const write = (name, text) => writeFileSync(new URL(`src/${name}`, import.meta.url), text);
write("topics.generated.js", `export const topics = new Map(${JSON.stringify(pages)});\n`);
write("topics.generated.d.ts", "export declare const topics: ReadonlyMap<string, string>;\n");
