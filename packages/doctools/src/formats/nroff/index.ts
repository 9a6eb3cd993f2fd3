import type { Format } from "../format.ts";

export const nroff: Format = { name: "nroff", extension: "n" };
