import type { Format } from "../format.ts";

export const latex: Format = { name: "latex", extension: "tex" };
