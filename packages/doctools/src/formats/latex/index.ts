import { type Format, writer } from "../format.ts";
import { pageToLatex } from "./page.ts";

export const latex: Format = { name: "latex", extension: "tex", page: writer(pageToLatex) };
