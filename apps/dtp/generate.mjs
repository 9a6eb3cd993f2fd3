// Embeds the manual's pages on documents, as the topics of `dtp help`.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";

const manual = new URL("../../docs-src/", import.meta.url);
const read = (ending) =>
  readdirSync(manual)
    .filter((name) => name.endsWith(ending))
    .map((name) => [name, readFileSync(new URL(name, manual), "utf8")]);
const topics = read(".man")
  .filter(([name, text]) => name !== "getting-started.man" && /\[category \{?(?:Documents|Guides)\}?\]/.test(text))
  .map(([name, text]) => [name.replace(/\.man$/, ""), text]);

const write = (name, lines) => writeFileSync(new URL(`src/${name}`, import.meta.url), `${lines.join("\n")}\n`);
write("topics.generated.js", [
  `export const topics = new Map(${JSON.stringify(topics)});`,
  `export const includes = ${JSON.stringify(Object.fromEntries(read(".inc")))};`,
]);
write("topics.generated.d.ts", [
  "export declare const topics: ReadonlyMap<string, string>;",
  "export declare const includes: Record<string, string>;",
]);
