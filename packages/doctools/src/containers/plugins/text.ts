import { displayWidth } from "@tcllib-ts/textutil";
import { indexHeading } from "../../languages/keyword-index/layout.ts";
import { oneLine } from "../../languages/page/text.ts";
import type { ExportContext } from "../managers/plugin.ts";
import { withoutControls } from "./shared.ts";

export const STEP = "    ";

export function underlined(text: string, rule: "=" | "-", margin = ""): string[] {
  const line = oneLine(text);
  return [margin + line, margin + rule.repeat(displayWidth(line))];
}

export function textPage(
  heading: { label: string; title: string },
  lines: readonly string[],
  context: ExportContext,
): string {
  const page = [...underlined(indexHeading(heading), "="), "", ...lines].map((line) => line.trimEnd());
  return withoutControls(page.join("\n").trimEnd(), context);
}
