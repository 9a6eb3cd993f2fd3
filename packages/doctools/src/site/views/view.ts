import type { Element } from "hast";
import type { SitePage } from "../model.ts";

/** What one HTML file shows within the frame that all share. */
export interface View {
  path: string;
  /** Empty for the home page. */
  title: string;
  description?: string;
  page?: SitePage;
  main: Element[];
  /** Without one, the main part takes its room. */
  outline?: Element;
  /** More for the head and the top bar. */
  head?: Element[];
  tools?: Element[];
}
