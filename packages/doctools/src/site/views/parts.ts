import type { Element, ElementContent, Properties } from "hast";
import { classed, element, textNode } from "../../formats/html/hast.ts";
import type { Entry, Target } from "../model.ts";
import { addressOf } from "../names.ts";

export function labelled(tagName: string, className: string, text: string): Element {
  return classed(tagName, className, [textNode(text)]);
}

/** Nothing for an empty text. */
export function optional(tagName: string, className: string, text: string): Element[] {
  return text ? [labelled(tagName, className, text)] : [];
}

/** A name, which may be broken after each `::` or `/`, and before the name of a method. */
export function breakable(name: string): ElementContent[] {
  if (!/::|[./]/.test(name)) return [textNode(name)];
  return name
    .split(/(?<=[^:]::|\/)|(?<=^[A-Z]\w+\.)(?=\w)/)
    .flatMap((part, at) => (at > 0 ? [element("wbr", {}), textNode(part)] : textNode(part)));
}

export function linkTo(target: Target, from: string, children: ElementContent[], properties: Properties = {}): Element {
  return element("a", { ...properties, href: addressOf(target, from) }, children);
}

export function entryAddress({ page, url, listedAt }: Entry, from: string): string | undefined {
  const target = page ? { path: page.path } : listedAt;
  return url ?? (target && addressOf(target, from));
}

export function list(tagName: "ul" | "ol", items: readonly ElementContent[][], className?: string): Element {
  const children = items.map((item) => element("li", {}, item));
  return className ? classed(tagName, className, children) : element(tagName, {}, children);
}

export function titleBlock(title: string, lede: string, before: Element[] = [], after: Element[] = []): Element {
  return classed("header", "title", [
    ...before,
    element("h1", {}, breakable(title)),
    ...optional("p", "lede", lede),
    ...after,
  ]);
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}
