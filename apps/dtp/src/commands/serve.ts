import { type CommandSpec, UsageError } from "../cli/specification.ts";
import { SITE_OPERANDS, SITE_OPTIONS, siteOptions } from "./site.ts";

export const serve: CommandSpec = {
  name: "serve",
  summary: "Preview a folder of pages in a browser while you write.",
  description:
    "Shows the site that `dtp site` would make, to this machine only, and writes no file. " +
    "When you save, the browser reloads and shows any faults in the page.",
  operands: SITE_OPERANDS,
  options: [
    { usage: "-port NUMBER", help: "the port; 0 for any (default: the first free one from 8000)", aliases: ["p"] },
    ...SITE_OPTIONS,
  ],
  examples: ["dtp serve doc", "dtp serve -port 4000 kiln.man"],

  async run([input], options) {
    const port = options.get("port");
    if (port !== undefined && !(/^\d+$/.test(port) && Number(port) <= 65535))
      throw new UsageError(`-port takes a number from 0 to 65535, not "${port}"`);
    const { servePreview } = await import("../serve/index.ts");
    await servePreview(input, siteOptions(options), port === undefined ? undefined : Number(port));
  },
};
