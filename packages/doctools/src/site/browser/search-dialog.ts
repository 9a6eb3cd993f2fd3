import { type Hit, SEARCH_GLOBAL, Searcher, type SearchRecord } from "../search/engine.ts";
import { make } from "./dom.ts";
import { excerpt, marked, markOnArrival, markSearchTerms } from "./marks.ts";

const MAX_SHOWN = 50;
const INVITATION = "Type a command's name, or any words.";

/** The search box and its results. The index is loaded when the box is first opened. */
export class SearchDialog {
  private readonly input = make("input", {
    type: "search",
    placeholder: "Search the manual",
    role: "combobox",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    "aria-label": "Search the manual",
    "aria-controls": "site-results",
    "aria-autocomplete": "list",
    "aria-expanded": "false",
  });
  private readonly results = make("div", {
    id: "site-results",
    class: "results",
    role: "listbox",
    "aria-label": "Results",
    tabindex: "-1",
  });
  private readonly status = make("span", { role: "status" });
  private readonly dialog = make("dialog", { class: "search", "aria-label": "Search" });
  private searcher?: Searcher;
  private isLoading = false;
  /** Enter was pressed before the index came. */
  private isAwaited = false;
  private selected = 0;

  constructor(
    private readonly indexAddress: string,
    private readonly home: URL,
  ) {
    const close = make("button", { type: "button", class: "close-button" }, "Close");
    const key = (name: string): HTMLElement => make("kbd", { class: "key" }, name);
    const hints = make(
      "span",
      { class: "hints" },
      key("↑"),
      key("↓"),
      " choose ",
      key("Enter"),
      " open ",
      key("Esc"),
      " close",
    );
    this.dialog.append(make("header", {}, this.input, close), this.results, make("footer", {}, this.status, hints));
    document.body.append(this.dialog);
    close.addEventListener("click", () => this.dialog.close());
    this.dialog.addEventListener("click", ({ target }) => target === this.dialog && this.dialog.close());
    this.input.addEventListener("input", () => this.update());
    this.input.addEventListener("keydown", (event) => this.press(event));
  }

  open(): void {
    if (!this.dialog.open) this.dialog.showModal();
    this.input.select();
    if (!this.searcher && !this.isLoading) this.load();
  }

  private load(): void {
    this.isLoading = true;
    this.status.textContent = "Loading the index…";
    const script = make("script", { src: this.indexAddress });
    script.addEventListener("load", () => {
      this.searcher = new Searcher(Reflect.get(window, SEARCH_GLOBAL) as SearchRecord[]);
      this.update();
      if (this.isAwaited && this.dialog.open) this.follow();
    });
    script.addEventListener("error", () => {
      this.isLoading = false;
      this.status.textContent = "The search index could not be loaded.";
    });
    document.head.append(script);
  }

  private update(): void {
    if (!this.searcher) return;
    const query = this.input.value.trim();
    const hits = this.searcher.search(query);
    this.results.replaceChildren(...hits.slice(0, MAX_SHOWN).map((hit, number) => this.option(hit, number, query)));
    this.input.setAttribute("aria-expanded", String(hits.length > 0));
    this.status.textContent = query === "" ? INVITATION : summary(hits.length);
    this.select(0);
  }

  private option({ record, terms }: Hit, number: number, query: string): HTMLElement {
    const address = new URL(record.address, this.home);
    const option = make(
      "a",
      { href: address.href, id: `site-result${number}`, role: "option", tabindex: "-1", "data-kind": record.kind },
      make("span", { class: "name" }, ...marked(record.name, terms)),
      make("span", { class: "context" }, record.context),
      make("span", { class: "excerpt" }, ...marked(excerpt(record.text, query, terms), terms)),
    );
    option.addEventListener("click", ({ ctrlKey, metaKey, shiftKey }) => {
      if (ctrlKey || metaKey || shiftKey) return;
      this.dialog.close();
      // A command or a page is its own answer; in a section, the words must still be found.
      if (record.name.toLowerCase().includes(query.toLowerCase().replace(/^::/, ""))) return;
      markOnArrival(terms);
      if (address.pathname === location.pathname && address.hash) markSearchTerms();
    });
    return option;
  }

  private press(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const count = this.results.children.length;
    this.isAwaited = event.key === "Enter" && !this.searcher;
    if (event.key === "ArrowDown") this.select((this.selected + 1) % count || 0);
    else if (event.key === "ArrowUp") this.select((this.selected + count - 1) % count || 0);
    else if (event.key === "Enter") this.follow();
    // A search field would spend the first Escape on clearing itself.
    else if (event.key === "Escape") this.dialog.close();
    else return;
    event.preventDefault();
  }

  private select(number: number): void {
    this.results.children[this.selected]?.removeAttribute("aria-selected");
    this.selected = number;
    const option = this.results.children.item(number);
    option?.setAttribute("aria-selected", "true");
    option?.scrollIntoView({ block: "nearest" });
    this.input.setAttribute("aria-activedescendant", option?.id ?? "");
  }

  private follow(): void {
    (this.results.children.item(this.selected) as HTMLElement | null)?.click();
  }
}

function summary(count: number): string {
  if (count > MAX_SHOWN) return `The best ${MAX_SHOWN} of ${count} results`;
  return count === 1 ? "1 result" : `${count || "No"} results`;
}
