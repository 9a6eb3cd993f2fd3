// A page's body as the html format writes it, with what a site adds.
import type { Element, ElementContent } from "hast";
import type { FormatContext } from "../../formats/format.ts";
import { blocks } from "../../formats/html/blocks.ts";
import { classed, element, link, textNode } from "../../formats/html/hast.ts";
import { synopsis, trailer } from "../../formats/html/page.ts";
import { nodesOf } from "../../languages/page/nodes.ts";
import { hasSynopsis, trailers } from "../../languages/page/outline.ts";
import type { Page } from "../../languages/page/tree.ts";
import { isUrl } from "../../syntax/paths.ts";
import { categoryOf } from "../groups.ts";
import { allLandmarks, isEmptyDescription } from "../landmarks.ts";
import { decoded, type PageLinks } from "../links.ts";
import type { Landmark, SitePage, SitePlan } from "../model.ts";
import { addressOf } from "../names.ts";
import { refineExample } from "./examples.ts";
import { classOf, eachElement, isElement, textOf } from "./hast.ts";

export interface PageContent {
  body: ElementContent[];
  /** See also, keywords, category and copyright. */
  ending: Element[];
}

/** A longer synopsis starts folded, or it would push the description off the screen. */
const MAX_OPEN_USAGES = 12;

/** The labels that put the two entries of a definitions list side by side. */
const PAIRS = new Set(["source/result", "input/output", "before/after"]);

export function pageContent(page: SitePage, context: FormatContext, plan: SitePlan, links: PageLinks): PageContent {
  const { tree } = page;
  const state = { context };
  const body = [...(hasSynopsis(tree) ? [synopsis(tree, state)] : []), ...blocks(tree.children, state)];
  const landmarks = new Map(allLandmarks(page.landmarks).map((landmark) => [landmark.id, landmark]));
  const addresses = siteAddresses(tree, links);

  eachElement(body, (node, parent) => {
    const { id } = node.properties;
    const landmark = typeof id === "string" ? landmarks.get(id) : undefined;
    const className = classOf(node);
    const hasNoHeading =
      landmark && (isEmptyDescription(landmark) || (page === plan.home && landmark.id === "section1"));
    if (hasNoHeading) dropHeading(node, landmark);
    else if (landmark) addPermalink(node, landmark);
    else if (node.tagName === "a") refineLink(node, landmarks, addresses);
    else if (className === "doctools_example") refineExample(node);
    else if (className === "doctools_definitions" && isPair(node)) node.properties["data-pair"] = "";
    else if (className === "doctools_synopsis" && tree.synopsis.length > MAX_OPEN_USAGES)
      foldUsages(node, tree.synopsis.length);
    if (node.children.length > 2 && node.tagName !== "pre" && parent?.tagName !== "pre") dropFileQuotes(node);
  });

  const ending = trailers(tree, "").map((part) => trailer(part, state));
  eachElement(ending, (node) => node.tagName === "a" && refineLink(node, landmarks, addresses));
  const category = plan.categories.find(({ label }) => label === categoryOf(page))?.listedAt;
  const categoryLine = ending.find(({ properties }) => properties.id === "category")?.children.findLast(isElement);
  if (category && categoryLine) categoryLine.children = link(addressOf(category, page.path), categoryLine.children);
  return { body, ending };
}

function dropHeading(section: Element, { slug }: Landmark): void {
  section.children[section.children.findIndex(isElement)] = element("span", { id: slug });
}

function addPermalink(node: Element, { kind, slug, title }: Landmark): void {
  const heading = kind === "call" ? node : (node.children.find(isElement) as Element);
  if (kind === "call") {
    node.properties.className = ["call"];
    // The name of the command that is being defined need not lead anywhere.
    const [name] = node.children;
    if (isElement(name) && classOf(name) === "cmd" && isElement(name.children[0]) && name.children[0].tagName === "a")
      name.children = name.children[0].children;
    node.children.unshift(element("span", { id: slug }));
  } else heading.properties.id = slug;
  heading.children.push(permalink(slug, title));
}

export function permalink(anchor: string, title: string): Element {
  return element("a", { className: ["permalink"], href: `#${anchor}`, "aria-label": `Link to ${title}` });
}

/** For each `[uri]` that names a page's file, the address of that page. */
function siteAddresses(tree: Page, links: PageLinks): Map<string, string> {
  const addresses = new Map<string, string>();
  for (const { url, position, file } of nodesOf(tree, "link")) {
    const address = links.link(url, position, file);
    if (address !== url) addresses.set(decoded(url), address);
  }
  return addresses;
}

function refineLink(
  { properties, children }: Element,
  landmarks: ReadonlyMap<string, Landmark>,
  addresses: ReadonlyMap<string, string>,
): void {
  const href = String(properties.href);
  if (addresses.size > 0) properties.href = addresses.get(decoded(href)) ?? href;
  const landmark = href.startsWith("#") && landmarks.get(href.slice(1));
  if (landmark) properties.href = `#${landmark.slug}`;
  // On paper, a label alone leads nowhere.
  else if (isUrl(href) && !href.endsWith(textOf(children))) properties["data-address"] = href;
}

function isPair(list: Element): boolean {
  const labels = list.children.filter((node) => isElement(node) && node.tagName === "dt");
  return labels.length === 2 && PAIRS.has(labels.map((label) => textOf([label]).toLowerCase()).join("/"));
}

function foldUsages(box: Element, count: number): void {
  const summary = element("summary", {}, [textNode(`${count} commands`)]);
  box.children.push(classed("details", "usages", [summary, ...box.children.splice(-1)]));
}

/** The html format quotes a file's name as tcllib does; here its type sets it apart. */
function dropFileQuotes(node: Element): void {
  const { children } = node;
  if (!children.some((child) => classOf(child) === "file")) return;
  node.children = children.filter(
    (_, at) => classOf(children[at - 1]) !== "file" && classOf(children[at + 1]) !== "file",
  );
}
