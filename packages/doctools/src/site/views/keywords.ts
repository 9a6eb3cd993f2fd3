import type { Element } from "hast";
import { classed, element, onLines, separated, textNode } from "../../formats/html/hast.ts";
import { filingName } from "../../meta/anchors.ts";
import type { Keyword, SitePlan } from "../model.ts";
import { counted, linkTo, list, titleBlock } from "./parts.ts";
import type { View } from "./view.ts";

export function keywordsView({ keywords, paths: { keywords: path } }: SitePlan): View {
  const byLetter = new Map<string, Keyword[]>();
  for (const keyword of keywords.values()) {
    const [letter = "#"] = filingName(keyword.name).toUpperCase();
    if (!byLetter.get(letter)?.push(keyword)) byLetter.set(letter, [keyword]);
  }
  // No keyword's anchor has a full stop.
  const anchorOf = (letter: string): string => `letter.${letter === "#" ? "other" : letter}`;

  function row({ name, target, pages }: Keyword): Element {
    const links = pages.map((page) => [
      linkTo(page, path, [textNode(page.name)], { title: page.description || undefined }),
    ]);
    const pageList = element(
      "dd",
      {},
      separated(links, () => textNode(", ")),
    );
    return element("div", { id: target.anchor }, [element("dt", {}, [textNode(name)]), pageList]);
  }

  const letters = [...byLetter.keys()].map((letter) => [
    linkTo({ path, anchor: anchorOf(letter) }, path, [textNode(letter)]),
  ]);
  const sections = [...byLetter].map(([letter, filed]) =>
    element("section", { className: ["letter"], id: anchorOf(letter) }, [
      element("h2", {}, [textNode(letter)]),
      classed("dl", "keywords", onLines(filed.map(row))),
    ]),
  );
  const shortcuts = element("nav", { "aria-label": "Letters" }, [list("ul", letters, "chips")]);
  return {
    path,
    title: "Keywords",
    main: [titleBlock("Keywords", counted(keywords.size, "keyword")), shortcuts, ...sections],
  };
}
