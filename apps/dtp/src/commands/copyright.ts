import { copyrightClause } from "@tcllib-ts/doctools/internal";
import { emit, OUT } from "../cli/shared.ts";
import { type CommandSpec, UsageError } from "../cli/specification.ts";

export const copyright: CommandSpec = {
  name: "copyright",
  summary: "Make a copyright clause in HTML, for a footer.",
  options: [
    { usage: "-label TEXT", help: "who holds the copyright" },
    { usage: "-logo PATH", help: "an image to show" },
    { usage: "-link URL", help: "where the label and the logo lead" },
    OUT,
  ],
  examples: ["dtp copyright -label 'The kiln authors' -link https://example.org > footer.html"],

  run(_, options) {
    const [label, logo, link] = ["label", "logo", "link"].map((name) => options.get(name));
    if (!label && !logo && !link) throw new UsageError("give at least one of -label, -logo and -link");
    emit(copyrightClause({ label, logo, link }), options);
  },
};
