import { oneLine, plainText } from "../../languages/page/text.ts";
import { allLandmarks } from "../landmarks.ts";
import { HOME_PATH, type SitePage, type SitePlan } from "../model.ts";
import { addressOf } from "../names.ts";
import { SEARCH_GLOBAL, type SearchRecord } from "./engine.ts";

/** A script and not JSON, since a page opened from a file may not fetch. */
export function searchIndexScript(plan: SitePlan): string {
  const json = JSON.stringify(plan.pages.flatMap(recordsOf));
  // With escapes it is right whatever encoding a server declares.
  const ascii = json.replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
  return `window.${SEARCH_GLOBAL} = ${ascii};\n`;
}

/** One for the page with its description, and one for each other section and each command. */
export function recordsOf({ name, description, path, tree, landmarks }: SitePage): SearchRecord[] {
  const [opening, ...parts] = allLandmarks(landmarks);
  const usages = tree.synopsis.filter(({ target }) => !target).map(({ children }) => plainText(children));
  const packages = tree.requirements.map((requirement) => requirement.name);
  const summary = [opening?.text ?? "", ...usages, ...packages];
  return [
    {
      kind: "page",
      name,
      context: description,
      address: addressOf({ path }, HOME_PATH),
      about: tree.keywords.join(", "),
      text: oneLine(summary.join(" ")),
    },
    ...parts.map(
      ({ kind, title, slug, summary: about, text }): SearchRecord => ({
        kind: kind === "call" ? "command" : "section",
        name: title,
        context: name,
        address: `${addressOf({ path }, HOME_PATH)}#${slug}`,
        about,
        text: oneLine(text),
      }),
    ),
  ];
}
