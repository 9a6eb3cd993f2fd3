import { PREVIEW_SCRIPT, PREVIEW_STYLE } from "../../site/assets.generated.ts";
import { emptyPage } from "../../site/empty-page.ts";
import { renderView } from "../../site/views/layout.ts";
import { missingView } from "../../site/views/missing.ts";
import { PREVIEW_PATHS, withPreview } from "../../site/views/preview.ts";
import type { View } from "../../site/views/view.ts";
import { type Build, buildSite, type SiteOptions } from "./build.ts";
import { contentOf } from "./content.ts";

/** A site in memory, whose pages show its faults. A page with errors keeps its last good text, or has none. */
export class Preview {
  /** Where a page's script listens for each new `version`. */
  readonly eventsPath = PREVIEW_PATHS.events;
  build: Build;
  private readonly started = Date.now();
  private rebuilds = 0;

  /** Throws a `FileError` if the input cannot be read at all. */
  constructor(
    private readonly input: string,
    private readonly options: SiteOptions,
  ) {
    this.build = buildSite(input, options, emptyPage);
  }

  /** Differs for each build, also from one run to the next. */
  get version(): string {
    return `${this.started}.${this.rebuilds}`;
  }

  rebuild(): void {
    const shown = new Map(this.build.site.plan.pages.map(({ source, tree }) => [source, tree]));
    try {
      this.build = buildSite(this.input, this.options, (source) => shown.get(source) ?? emptyPage(source));
    } catch (error) {
      // Files come and go during a build; the next change brings another try.
      this.build = { ...this.build, faults: [{ text: (error as Error).message, isError: true, sources: [] }] };
    }
    this.rebuilds++;
  }

  /** The file at a path of the site. Only the site's own list is asked, so no path leads to any other file. */
  content(path: string): string | Uint8Array | undefined {
    if (path === PREVIEW_PATHS.script) return PREVIEW_SCRIPT;
    if (path === PREVIEW_PATHS.style) return PREVIEW_STYLE;
    const { files, plan } = this.build.site;
    const file = files.get(path);
    return file && ("view" in file ? this.render(file.view()) : contentOf(file, plan));
  }

  /** The page to show at a path that has no file. It reloads like any other, so the file shows once it is there. */
  missingPage(path: string): string {
    return this.render(missingView(path));
  }

  private render(view: View): string {
    return renderView(this.build.site.plan, withPreview(view, this.build.faults, this.version));
  }
}
