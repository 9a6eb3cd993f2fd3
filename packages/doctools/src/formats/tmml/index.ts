import type { Format } from "../format.ts";

export const tmml: Format = { name: "tmml", extension: "tmml" };
