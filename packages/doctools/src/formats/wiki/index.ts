import type { Format } from "../format.ts";

export const wiki: Format = { name: "wiki", extension: "wiki" };
