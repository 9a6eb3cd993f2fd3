import type { Format } from "../format.ts";

export const markdown: Format = { name: "markdown", extension: "md" };
