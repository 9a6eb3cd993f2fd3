// The script of every page. The pages are complete without it.
import { addCopyButtons } from "./copy.ts";
import { listenToKeys } from "./keys.ts";
import { markSearchTerms } from "./marks.ts";
import { followReader, keepSidebarPlace } from "./navigation.ts";
import { SearchDialog } from "./search-dialog.ts";
import { applyTheme, connectThemeButton } from "./theme.ts";

const { search = "", home = "" } = document.currentScript?.dataset ?? {};

document.documentElement.classList.add("scripted");
applyTheme();

document.addEventListener("DOMContentLoaded", () => {
  const dialog = new SearchDialog(search, new URL(home, document.baseURI));
  document.querySelector(".search-button")?.addEventListener("click", () => dialog.open());
  listenToKeys(() => dialog.open());
  connectThemeButton();
  addCopyButtons();
  keepSidebarPlace();
  followReader();
  markSearchTerms();
});
