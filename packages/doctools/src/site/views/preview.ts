// What `dtp serve` adds to a view: the faults, the markup switch, and the script that reloads.
import type { Element } from "hast";
import { classed, element, textNode } from "../../formats/html/hast.ts";
import { classOf } from "../content/hast.ts";
import { labelMarkup } from "../content/markup-labels.ts";
import { counted, labelled } from "./parts.ts";
import type { View } from "./view.ts";

export interface Fault {
  /** As it is printed. */
  text: string;
  isError: boolean;
  /** The pages that it concerns; none for a fault of the whole site. */
  sources: string[];
}

/** No file of a site starts with a dot. */
export const PREVIEW_PATHS = {
  script: ".preview/preview.js",
  style: ".preview/preview.css",
  events: ".preview/events",
};

/** `version` names the build, so that the script can tell when there is a newer one. */
export function withPreview(view: View, faults: readonly Fault[], version: string): View {
  const hasMarkup = view.page !== undefined && !view.page.markdown;
  if (hasMarkup) labelMarkup(view.main.filter((node) => classOf(node) === "doctools"));
  const head = [
    element("link", { rel: ["stylesheet"], href: `/${PREVIEW_PATHS.style}` }),
    element("script", {
      src: `/${PREVIEW_PATHS.script}`,
      "data-events": `/${PREVIEW_PATHS.events}`,
      "data-version": version,
    }),
  ];
  const title = "Show which markup command made each phrase";
  const toggle = element(
    "button",
    { type: "button", className: ["markup-button"], role: "switch", "aria-checked": "false", title },
    [textNode("Markup")],
  );
  const isHere = ({ sources }: Fault): boolean => sources.length === 0 || sources.includes(view.page?.source ?? "");
  const errors = faults.filter(({ isError }) => isError);
  const panels = [
    ...panel("error", errors),
    ...panel(
      "warning",
      faults.filter((fault) => !fault.isError && isHere(fault)),
    ),
  ];
  return { ...view, head, tools: hasMarkup ? [toggle] : [], main: [...panels, ...view.main] };
}

function panel(kind: "error" | "warning", faults: readonly Fault[]): Element[] {
  if (faults.length === 0) return [];
  return [
    element("details", { className: ["faults"], "data-kind": kind, open: true }, [
      labelled("summary", "count", counted(faults.length, kind)),
      ...faults.map(({ text }) => {
        // The first line may wrap; the source and its carets must not.
        const [headline] = text.split("\n");
        return classed("pre", "fault", [element("b", {}, [textNode(headline)]), textNode(text.slice(headline.length))]);
      }),
    ]),
  ];
}
