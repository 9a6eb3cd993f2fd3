import { oneLine } from "../toolkit.ts";

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", "'": "&apos;" };

const entity = (character: string): string => ENTITIES[character];

export function escapeText(text: string): string {
  return text.replace(/[&<>]/g, entity);
}

type Attributes = Readonly<Record<string, string | undefined>>;

function attributeList(attributes: Attributes): string {
  let result = "";
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) result += ` ${name}='${oneLine(value).replace(/[&<>']/g, entity)}'`;
  }
  return result;
}

/** `content` is markup already; the attributes' values are text. */
export function element(name: string, content: string, attributes?: Attributes): string {
  return `<${name}${attributes ? attributeList(attributes) : ""}>${content}</${name}>`;
}

export function emptyElement(name: string, attributes: Attributes): string {
  return `<${name}${attributeList(attributes)}/>`;
}

/** An element with each part on a line of its own. */
export function container(name: string, parts: readonly string[], attributes?: Attributes): string {
  let content = "\n";
  for (const part of parts) if (part !== "") content += `${part}\n`;
  return element(name, content, attributes);
}

export function comment(text: string): string {
  return `<!-- ${escapeText(oneLine(text)).replace(/-(?=-)/g, "- ")} -->`;
}
