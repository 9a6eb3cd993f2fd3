// The script that `dtp serve` adds to every page.
import { recall, remember } from "./dom.ts";

const { events = "", version } = document.currentScript?.dataset ?? {};
const root = document.documentElement;
let source: EventSource | undefined;

/** Only a page in sight listens: a browser opens six connections to a server at most, and tabs would use them up. */
function listen(): void {
  source?.close();
  if (document.hidden) return;
  source = new EventSource(events);
  source.addEventListener("message", ({ data }) => {
    root.classList.remove("disconnected");
    if (data !== version) location.reload();
  });
  source.addEventListener("error", () => root.classList.add("disconnected"));
}

function showMarkup(isShown: boolean): void {
  root.classList.toggle("shows-markup", isShown);
  document.querySelector(".markup-button")?.setAttribute("aria-checked", String(isShown));
  remember("sessionStorage", "markup", isShown ? "on" : undefined);
}

listen();
document.addEventListener("visibilitychange", listen);
showMarkup(recall("sessionStorage", "markup") !== undefined);
document.addEventListener("DOMContentLoaded", () => {
  showMarkup(root.classList.contains("shows-markup"));
  document
    .querySelector(".markup-button")
    ?.addEventListener("click", () => showMarkup(!root.classList.contains("shows-markup")));
});
