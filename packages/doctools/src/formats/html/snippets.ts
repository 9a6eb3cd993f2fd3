// Pieces of HTML for the header and footer parameters.
import { isSafeAddress } from "../toolkit.ts";
import { escapeHtml } from "./escape.ts";

function linked(url: string | undefined, html: string): string {
  return url !== undefined && isSafeAddress(url) ? `<a href="${escapeHtml(url)}">${html}</a>` : html;
}

export interface Button {
  label: string;
  url?: string;
}

export function navigationBar(buttons: readonly Button[]): string {
  if (buttons.length === 0) return "";
  return `<hr> [\n  ${buttons.map(({ label, url }) => linked(url, escapeHtml(label))).join("\n| ")}\n] <hr>\n`;
}

export function styleSheetLink(url: string): string {
  return `<link rel="stylesheet" href="${escapeHtml(url)}" type="text/css">`;
}

/** With only a link, the address is its own label. */
export function copyrightClause({ label, logo, link }: { label?: string; logo?: string; link?: string }): string {
  const image = logo ? `<img src="${escapeHtml(logo)}" alt="${label ? "" : "logo"}">` : "";
  const name = escapeHtml(label ?? (logo ? "" : (link ?? "")));
  const parts = [name, image].filter(Boolean).map((html) => linked(link, html));
  return `<p class="doctools_copyright">Copyright &copy; ${parts.join(" ")}</p>\n`;
}
