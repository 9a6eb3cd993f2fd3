import { recall, remember } from "./dom.ts";

const root = document.documentElement;

export function applyTheme(): void {
  root.dataset.theme = recall("localStorage", "theme") ?? "";
}

/** A choice that equals the system's is forgotten, so that the site follows the system again. */
export function connectThemeButton(): void {
  document.querySelector(".theme-button")?.addEventListener("click", () => {
    const system = matchMedia("(prefers-color-scheme: dark)").matches ? "dark" : "light";
    const next = (root.dataset.theme || system) === "dark" ? "light" : "dark";
    root.dataset.theme = next === system ? "" : next;
    remember("localStorage", "theme", root.dataset.theme || undefined);
  });
  addEventListener("storage", applyTheme);
  addEventListener("pageshow", ({ persisted }) => persisted && applyTheme());
}
