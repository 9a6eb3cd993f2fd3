import type { Element, ElementContent } from "hast";
import { classed, element, textNode } from "../../formats/html/hast.ts";
import { hasSynopsis } from "../../languages/page/outline.ts";
import { isEmptyDescription } from "../landmarks.ts";
import type { Landmark, SitePage } from "../model.ts";
import { breakable, labelled, list } from "./parts.ts";

const TITLE = "On this page";

function outlineList({ tree, landmarks }: SitePage, withCommands: boolean): Element {
  function items(parts: readonly Landmark[]): ElementContent[][] {
    const shown = parts.filter((part, at) =>
      part.kind === "call"
        ? withCommands && part.title !== "" && part.title !== parts[at - 1]?.title
        : part.title !== "" && !isEmptyDescription(part),
    );
    const prefix = sharedNamespace(shown.filter(({ kind }) => kind === "call"));
    return shown.map(({ kind, slug, title, children }) => {
      const nested = items(children);
      const isCall = kind === "call";
      const properties = { href: `#${slug}`, className: isCall ? ["command"] : undefined };
      const link = element("a", properties, breakable(isCall ? title.slice(prefix.length) : title));
      return nested.length > 0 ? [link, list("ul", nested)] : [link];
    });
  }
  const synopsis = hasSynopsis(tree) ? [[element("a", { href: "#synopsis" }, [textNode("Synopsis")])]] : [];
  return list("ul", [...synopsis, ...items(landmarks)]);
}

/** The namespace or the object that all of several commands start with, which a narrow column can do without. */
function sharedNamespace(calls: readonly Landmark[]): string {
  const prefix = calls.length > 1 ? /^(?:\S*::|\S+ )(?=.)/.exec(calls[0].title)?.[0] : undefined;
  return prefix && calls.every(({ title }) => title.startsWith(prefix) && title !== prefix) ? prefix : "";
}

/** For the column beside the text. */
export function sideOutline(page: SitePage): Element | undefined {
  const entries = outlineList(page, true);
  if (entries.children.length === 0) return undefined;
  return element("nav", { className: ["outline"], "aria-label": TITLE }, [labelled("p", "caption", TITLE), entries]);
}

/** For screens with no room for that column. */
export function foldedOutline(page: SitePage): Element[] {
  const entries = outlineList(page, false);
  return entries.children.length > 1
    ? [classed("details", "folded-outline", [labelled("summary", "caption", TITLE), entries])]
    : [];
}
