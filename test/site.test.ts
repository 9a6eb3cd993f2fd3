import { existsSync, readdirSync, rmSync } from "node:fs";
import { fileURLToPath, pathToFileURL } from "node:url";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { hasChromium, launchChromium } from "./support/browser.ts";
import { brokenLinks, manPage, PICTURE, pagesIn, project, read } from "./support/site.ts";

describe("dtp site", () => {
  test("makes our own manual with no message and no dead link", () => {
    const { dtp, path } = project({});
    expect(dtp("site", fileURLToPath(new URL("../docs-src", import.meta.url)))).toMatchObject({
      status: 0,
      stderr: "",
    });
    expect(brokenLinks(path("site"))).toEqual([]);
    rmSync(path("site/gallery.html"));
    expect(brokenLinks(path("site"))).toContain("index.html: gallery.html");
  });

  test("copes with awkward and colliding names", () => {
    const names = [
      "a b#c%20?",
      "javascript:x",
      "ü/日本",
      "keywords",
      "Index",
      "assets/site.css/x",
      "k.html/a",
      "k",
      "K",
      "-",
    ];
    const body = `${names.map((_, n) => `[term p${n}]`).join(" ")} [image {a #1}] [section Keywords] [section {Site main}]`;
    const pages = names.map((name, n) => [
      `doc/${name}.man`,
      manPage(`p${n}`, body, "[keywords a/b A-B][category {C & D}]"),
    ]);
    const { dtp, path } = project({ ...Object.fromEntries(pages), "doc/deep/down/a #1.svg": PICTURE });
    expect(dtp("site", "doc")).toMatchObject({
      status: 0,
      stderr: "",
      stdout: expect.stringContaining("Wrote 10 pages"),
    });
    expect(brokenLinks(path("site"))).toEqual([]);
    expect(pagesIn(path("site"))).toContain("javascript_x.html");
  });

  test("reports a faulty page, writes the rest and exits 1", () => {
    const { dtp, path } = project({
      "doc/good.man": manPage("good", "[term bad]"),
      "doc/bad.man": manPage("bad", "[emhp x]"),
      "doc/typo.man": "[manpage_begn typo n 1][description][manpage_end]",
    });
    const { status, stderr, stdout } = dtp("site", "doc");
    expect(status).toBe(1);
    expect(stderr).toMatch(/doc\/bad\.man:2:\d+: error: .*did you mean \[emph\]\?.*doc\/typo\.man:1:/s);
    expect(stdout).toContain("Wrote 1 page, and left out 2");
    expect(pagesIn(path("site"))).toEqual(["good.html", "index.html"]);
    expect(brokenLinks(path("site"))).toEqual([]);
  });

  test("reports pages that include each other", () => {
    const { dtp } = project({
      "a.man": manPage("a", "[include b.man]"),
      "b.man": manPage("b", "[include a.man]"),
      "c.man": manPage("c"),
    });
    expect(dtp("site", ".")).toMatchObject({ status: 1, stdout: expect.stringContaining("left out 2") });
  });

  test("takes neither fragments, backups, nroff nor excluded files for pages", () => {
    const { dtp, path } = project({
      "doc/a.man": "[include head.inc][description][include part.man][manpage_end]",
      "doc/head.inc": "[manpage_begin a n 1]",
      "doc/part.man": "[para] A part.",
      "doc/a.man~": manPage("old"),
      "doc/.hidden/b.man": manPage("b"),
      "doc/drafts/c.man": manPage("c"),
      "doc/ls.man": ".TH LS 1\n[options]",
      "doc/notes.html": manPage("quoted"),
    });
    expect(dtp("site", "-exclude", "drafts/*", "doc")).toMatchObject({ status: 0, stderr: "" });
    expect(pagesIn(path("site"))).toEqual(["a.html", "index.html"]);
  });

  test.each(["out", "doc/out", "doc", "."])("rebuilding into %s removes only its own files", (out) => {
    const { dtp, path, write } = project({
      "doc/a.man": manPage("a"),
      "doc/b.man": manPage("b"),
      "doc/old/c.man": manPage("c", "[image pot]"),
      "doc/pot.svg": PICTURE,
      [`${out}/mine.html`]: "mine",
    });
    for (const _ of [1, 2]) expect(dtp("site", "-o", out, "doc").status).toBe(0);
    expect(readdirSync(path(`${out}/assets/images`))).toEqual(["pot.svg"]);
    rmSync(path("doc/old/c.man"));
    write("doc/b.man", manPage("b", "[oops]"));
    expect(dtp("site", "-o", out, "doc").status).toBe(1);
    expect(pagesIn(path(out))).toEqual(["a.html", "b.html", "index.html", "mine.html"]);
    expect(existsSync(path(`${out}/assets/images`))).toBe(false);
    expect(read(path("doc/pot.svg"))).toBe(PICTURE);
  });

  test("keeps a source image that lies where its copy would", () => {
    const { dtp, path, write } = project({ "a.man": manPage("a", "[image pot]"), "assets/images/pot.svg": PICTURE });
    expect(dtp("site", "-o", ".", ".").status).toBe(0);
    write("a.man", manPage("a"));
    expect(dtp("site", "-o", ".", ".").status).toBe(0);
    expect(read(path("assets/images/pot.svg"))).toBe(PICTURE);
  });

  test("replaces no file of the user's, and removes nothing outside its folder", () => {
    const { dtp, path } = project({
      "doc/a.man": manPage("a"),
      "out/index.html": "mine",
      "out/.dtp-site": "../doc/a.man\n",
    });
    expect(dtp("site", "-o", "out", "doc")).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^out\/index\.html: error/),
    });
    expect(pagesIn(path("out"))).toEqual(["index.html"]);
    expect(read(path("out/index.html"))).toBe("mine");
    rmSync(path("out/index.html"));
    expect(dtp("site", "-o", "out", "doc").status).toBe(0);
    expect(existsSync(path("doc/a.man"))).toBe(true);
  });

  test("takes one page, a title and a language", () => {
    const { dtp, path } = project({ "a.man": manPage("a"), "b.man": manPage("b") });
    expect(dtp("site", "-title", "Töpfe", "-lang", "de", "a.man").status).toBe(0);
    expect(pagesIn(path("site"))).toEqual(["a.html", "index.html"]);
    expect(read(path("site/a.html"))).toMatch(/<html lang="de">.*<title>a · Töpfe</s);
  });

  test.each([
    [["nowhere"], "nowhere: error: there is no such directory"],
    [["empty"], "empty: error: there is no doctools or Markdown page"],
    [["-o", "doc/a.man", "doc"], "this is a file"],
    [["-toc", "none.toc", "doc"], "none.toc: error: cannot read"],
    [["-root", "doc", "doc"], "outside the root"],
  ])("explains %j", (words, message) => {
    const { dtp } = project({
      "doc/a.man": manPage("a", "[include ../empty/x]"),
      "doc/b.man": manPage("b"),
      "empty/x": "x",
    });
    expect(dtp("site", ...words)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  });
});

describe.skipIf(!hasChromium)("a site in a browser, from disk", () => {
  const filler = "Clay. [para] ".repeat(60);
  const { dtp, path } = project({
    "doc/struct/graph.man": manPage(
      "struct::graph",
      `[example {set g [::struct::graph]\n\nputs ${"wide".repeat(60)}}] [example {$ ls\nout\n$ pwd}] [image pot]
       ${filler} [section API] [list_begin definitions] [call [cmd ::struct::graph::walk] [arg g]] Visits. [list_end]
       ${filler} [section Notes] A <b>porcelain</b> remark. ${"long".repeat(60)} ${filler}`,
      "[keywords graph]",
    ),
    "doc/struct/tree.man": manPage("struct::tree", "No [package struct::graph]."),
    "doc/math/sum.man": manPage("sum"),
    "doc/pot.svg": PICTURE,
  });
  let browser = null;
  beforeAll(async () => {
    dtp("site", "doc");
    browser = await launchChromium();
  });
  afterAll(() => browser.close());

  async function open(name, options = {}) {
    const page = await browser.newPage({ viewport: { width: 1400, height: 800 }, ...options });
    const requests = [];
    const errors = [];
    page.on("request", (request) => requests.push(request.url()));
    page.on("pageerror", (error) => errors.push(error));
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
      expect(requests.filter((url) => !/^(?:file|data):/.test(url))).toEqual([]);
    });
    await page.goto(pathToFileURL(path(`site/${name}`)).href);
    return { page, requests };
  }
  const paper = (page) => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
  const WHITE = "rgb(255, 255, 255)";

  test("loads the index only for a search, and is searched with the keys alone", async () => {
    const { page, requests } = await open("math/sum.html");
    const loads = () => requests.filter((url) => url.endsWith("search-index.js")).length;
    expect(loads()).toBe(0);
    await page.keyboard.press("/");
    await page.keyboard.type("::struct::graph");
    await expect.poll(() => page.locator(".results .name").first().textContent()).toBe("struct::graph");
    await page.keyboard.press("Escape");
    expect(await page.locator("dialog").isVisible()).toBe(false);
    await page.keyboard.press("Control+k");
    await page.keyboard.press("ArrowDown");
    expect(loads()).toBe(1);
    await page.keyboard.press("Enter");
    await page.waitForURL(/struct\/graph\.html#struct-graph-walk$/);
    await expect.poll(() => page.locator(".outline [aria-current]").textContent()).toBe("::struct::graph::walk");
  });

  test("shows a result's text as text, and marks the words in the page", async () => {
    const { page } = await open("index.html");
    await page.getByRole("button", { name: "Search" }).click();
    await page.keyboard.type("porcelain");
    expect(await page.locator(".excerpt").textContent()).toContain("<b>porcelain</b>");
    await page.getByRole("option").click();
    await page.waitForURL(/#notes$/);
    expect(await page.evaluate(() => CSS.highlights.get("found").size)).toBe(1);
  });

  test("skips to the text and turns pages by key", async () => {
    const { page } = await open("struct/graph.html");
    await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
    expect(await page.evaluate(() => document.activeElement.tagName)).toBe("MAIN");
    await page.keyboard.press("ArrowRight");
    await page.waitForURL(/tree\.html$/);
  });

  test("copies an example, and of a session the commands", async () => {
    const { page } = await open("struct/graph.html", { permissions: ["clipboard-read", "clipboard-write"] });
    const clipboard = () => page.evaluate(() => navigator.clipboard.readText());
    await page.getByRole("button", { name: "Copy the example" }).click();
    await expect.poll(clipboard).toBe(`set g [::struct::graph]\n\nputs ${"wide".repeat(60)}`);
    await page.getByRole("button", { name: "Copy the commands" }).click();
    await expect.poll(clipboard).toBe("ls\npwd");
  });

  test("follows the system's theme until the reader chooses", async () => {
    const { page } = await open("index.html", { colorScheme: "dark" });
    expect(await paper(page)).not.toBe(WHITE);
    await page.getByRole("button", { name: "light and dark" }).click();
    await page.locator(".cards a").first().click();
    await page.waitForURL(/sum\.html$/);
    expect(await paper(page)).toBe(WHITE);
  });

  test("prints the text alone, on white", async () => {
    const { page } = await open("struct/graph.html", { colorScheme: "dark" });
    await page.emulateMedia({ media: "print" });
    expect(await paper(page)).toBe(WHITE);
    expect(await page.locator("nav:visible, button:visible").count()).toBe(0);
    expect(
      await page
        .locator("pre")
        .first()
        .evaluate((pre) => pre.scrollWidth - pre.clientWidth),
    ).toBe(0);
  });

  test("fits a phone, where its menu works without JavaScript", async () => {
    const { page } = await open("struct/graph.html", {
      viewport: { width: 320, height: 640 },
      javaScriptEnabled: false,
    });
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320);
    expect(await page.locator(".sidebar:visible, .search-button:visible, .theme-button:visible").count()).toBe(0);
    await page.getByRole("button", { name: "Navigation" }).click();
    await page.locator(".sidebar").getByRole("link", { name: "sum" }).click();
    await page.waitForURL(/sum\.html$/);
  });
});
