import { join } from "node:path";
import { pathToFileURL } from "node:url";
import axe from "axe-core";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasChromium, launchChromium } from "./support/browser.ts";
import { checkout } from "./support/commands.ts";
import { manPage, PICTURE, project } from "./support/site.ts";

describe.skipIf(!hasChromium)("axe-core finds nothing", () => {
  const wide = "wide ".repeat(60);
  const { dtp, path } = project({
    "doc/kiln.man": manPage("kiln", `[example {puts ${wide}}]`, "[keywords heat]"),
    "doc/logo.svg": PICTURE,
    "doc/guide.md": `# Guide\n## One\n> See [the kiln](kiln.man)[^1].\n\n| a | [b](kiln.man) |\n|---|---|\n| ${"x".repeat(200)} | \`c\` |

- [x] a [link](kiln.man)\n\n$$${"x + ".repeat(80)}y$$\n\n    ${wide}\n\n![A logo](logo.svg)\n\n[^1]: A note.`,
  });
  let browser = null;
  beforeAll(async () => {
    dtp("site", "-logo", "doc/logo.svg", "-edit-url", "https://example.org/{path}", "doc");
    dtp("site", "-o", "ours", join(checkout, "docs-src"));
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  const names = ["site/guide", "site/kiln", "site/keywords", "ours/index", "ours/gallery", "ours/reference/textutil"];
  const screens = [
    [1400, "light"],
    [390, "dark"],
  ];

  test.each(names.flatMap((name) => screens.map((screen) => [name, ...screen])))(
    "in %s, %i wide and %s",
    async (name, width, colorScheme) => {
      const page = await browser.newPage({ viewport: { width, height: 800 }, colorScheme });
      const violations = async () =>
        (await page.evaluate("axe.run()")).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      await page.goto(pathToFileURL(path(`${name}.html`)).href);
      await page.evaluate(axe.source);
      expect(await violations()).toEqual([]);
      if (name === "site/kiln") {
        await page.keyboard.press("/");
        await page.keyboard.type("kiln");
        await page.locator(".results .name").first().waitFor();
        expect(await violations()).toEqual([]);
      }
      await page.close();
    },
  );
});
