import { existsSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { brokenLinks, manPage, PICTURE, pagesIn, project, read } from "./support/site.ts";

function built(files, ...options) {
  const { dtp, path } = project(Object.fromEntries(Object.entries(files).map(([name, text]) => [`doc/${name}`, text])));
  const html = (name) => read(path(`site/${name}`));
  const article = (name) => /<article.*<\/article>/s.exec(html(name))[0];
  return { ...dtp("site", ...options, "doc"), site: path("site"), html, article };
}
const articleOf = (markdown) => built({ "a.md": markdown }).article("a.html");

describe("Markdown pages", () => {
  test("link to doctools pages and back, and share the frame and the search", () => {
    const { stderr, site, html, article } = built({
      "README.md": "# Pottery\n[a](guide/) [b](kiln.man#Options) [c](kiln.md) [d](firing.md#cool-down) [e](plan.tcl)",
      "guide/README.md": "# Guide\n![pot](../img/a%20pot.svg) [top](/kiln.html) A note[^1].\n\n[^1]: Here.",
      "guide/firing.md":
        "---\ndescription: 'Heat: how'\nkeywords:\n  - cone\n  - heat\n---\n# Firing\n## Cool *down*\nAnneal.",
      "kiln.man": manPage("kiln", "[uri guide/firing.md#cool-down cool] [term firing.md] [section Options] None."),
      "img/a pot.svg": PICTURE,
      "plan.tcl": "fire",
    });
    expect(stderr).toBe("");
    expect(brokenLinks(site)).toEqual([]);
    expect(article("index.html").match(/(?<=href=")[^"]*/g)).toEqual([
      "guide/README.html",
      "kiln.html#options",
      "kiln.html",
      "guide/firing.html#cool-down",
      "assets/files/plan.tcl",
    ]);
    expect(article("kiln.html")).toMatch(/"guide\/firing.html#cool-down">cool.*"guide\/firing.html"/s);
    expect(html("guide/firing.html")).toMatch(
      /<title>Firing · Pottery.*Heat: how.*class="outline".*"#cool-down">Cool down/s,
    );
    expect(html("keywords.html")).toContain("cone");
    expect(html("assets/search-index.js")).toMatch(/"guide\/firing.html#cool-down","text":"Anneal."/);
  });

  test("report what leads nowhere, at its place", () => {
    const { status, stderr } = built({
      "a.md": "# A\n\n[x](klin.man) [y](kiln.man#optons)\n\n![z](no.png) [s](../secret.txt)",
      "../secret.txt": "",
      "kiln.man": manPage("kiln", "[section Options] [uri b.md]"),
    });
    expect(status).toBe(0);
    for (const message of [
      /a.md:3:1: warning: the link "klin.man".*did you mean kiln.man/s,
      /a.md:3:15: warning: kiln.man has no anchor "#optons".*did you mean #options/s,
      /a.md:5:1: warning: there is no image/,
      /a.md:5:14: warning: "..\/secret.txt" is not copied/,
      /kiln.man:2:19: warning: the link "b.md"/,
    ])
      expect(stderr).toMatch(message);
  });

  test("are not made of generated Markdown, but of all other", () => {
    const { dtp, path, write } = project({
      "doc/kiln.man": manPage("kiln"),
      "doc/glaze.man": manPage("glaze"),
      "doc/glaze.md": "# My notes",
      "doc/md/kiln.md":
        "\n[//000000001]: # (Generated from file 'kiln\\.man' by tcllib/doctools with format 'markdown')\n",
    });
    write("doc/kiln.md", dtp("doc", "markdown", "doc/kiln.man").stdout);
    expect(dtp("site", "doc").stderr).toBe("");
    expect(pagesIn(path("site"))).toEqual(["glaze-2.html", "glaze.html", "index.html", "kiln.html"]);
  });

  test("have math as MathML, and leave Tcl's dollars alone", () => {
    const html = articleOf("Set $a to *$b*, or $5 and $x^2$.\n\n$$y$$\n\n```math\nz\n```\n\n| a |\n|---|\n| b |");
    expect(html).toContain("Set $a to <em>$b</em>, or $5 and <span><math><msup>");
    expect(html.match(/<math display="block"/g)).toHaveLength(2);
    expect(html).toMatch(/<div class="table" tabindex="0"><table>.*<td>b/s);
  });

  test("colour code by its named language", () => {
    expect(articleOf("```tcl\nset a 1\n```")).toContain('<span class="code-keyword">set');
    expect(articleOf("```text\nset a 1\n```")).toContain("<code>set a 1</code>");
  });

  test("run no code, and keep unknown tags as text", () => {
    const html = articleOf(`<script>alert(1)</script>

<details open ontoggle="alert(1)"><summary style="color:red">More</summary><a href="java&#x73;cript:alert(1)">a</a></details>

Give <name>. [b](javascript:alert(1)) <svg onload=alert(1)> <iframe src="x"></iframe> <p id="site-main">c</p>
$\\href{javascript:alert(1)}{d}$ $\\text{<img src=x onerror=alert(1)>}$ $\\color{" onclick="alert(1)}e$`);
    const tags = html.match(/<[^<>]*>/g).join("");
    expect(tags).not.toMatch(/script|alert|iframe|svg|style="color|id="site-main/);
    expect(tags).toContain("<details open>");
    expect(html).toMatch(/Give (?:&lt;|&#x3C;)name/);
  });
});

describe("publishing", () => {
  const files = { "a b/kiln.man": manPage("kiln"), "guide.md": "# Guide", "../logo.svg": PICTURE };

  test("adds a logo, edit links, canonical links, a sitemap and a 404 page", () => {
    const where = ["-base-url", "https://example.org/R&D", "-edit-url", "https://example.org/edit?f={path}"];
    const { stderr, html } = built(files, "-logo", "logo.svg", ...where);
    expect(stderr).toBe("");
    expect(html("assets/logo.svg")).toBe(PICTURE);
    for (const part of [
      '<img src="../assets/logo.svg"',
      'href="https://example.org/edit?f=a%20b/kiln.man"',
      /rel="canonical" href="https:\/\/example.org\/R&(?:amp|#x26);D\/a%20b\/kiln.html"/,
    ])
      expect(html("a b/kiln.html")).toMatch(part);
    expect(html("sitemap.xml").match(/(?<=R&amp;D\/)[^<]*/g)).toEqual(["", "a%20b/kiln.html", "guide.html"]);
    expect(html("404.html")).toMatch(/<base href="\/R&(?:amp|#x26);D\/">.*assets\/site.css/s);
  });

  test.each([
    ["-base-url", "example.org"],
    ["-edit-url", "https://example.org/"],
    ["-logo", "none.svg"],
  ])("refuses %s %s", (...option) => {
    const { status, stderr, site } = built(files, ...option);
    expect([status, existsSync(site)]).toEqual([1, false]);
    expect(stderr).toContain(option[1]);
  });
});
