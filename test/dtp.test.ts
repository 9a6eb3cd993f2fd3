import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { builtCommand, manualPage, scratch } from "./support/commands.ts";

const ok = { status: 0, stderr: "" };
const twoPages = {
  "my doc/kiln.man": manualPage("kiln", "See [term glaze]. [image art/oven]", "[keywords heat]"),
  "my doc/sub/glaze.man": manualPage("glaze", "See [cmd kiln].", "[keywords heat oxide]"),
  "my doc/art/oven.png": "picture",
};

describe("doc", () => {
  test("reads standard input, and takes parameters from strings and files", () => {
    const { dtp } = scratch({ "foot.html": "<i>F</i>" });
    const result = dtp("doc", "-varstring", "header", "-H-", "html", "-", "-varfile", "footer", "foot.html", {
      input: manualPage("a"),
    });
    expect(result).toMatchObject({ ...ok, stdout: expect.stringMatching(/<body>\n-H-\n.*<i>F<\/i>\n<\/body>/s) });
  });

  test("a faulty page gives status 1, every fault, and no output; the old output stays", () => {
    const { dtp, read } = scratch({ "a.man": manualPage("a", "[pid]\n[item]"), "a.html": "old" });
    const result = dtp("doc", "-out", "a.html", "html", "a.man");
    expect(result).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringMatching(/^a\.man:3:1: error.*\na\.man:4:1: error/s),
    });
    expect(read("a.html")).toBe("old");
  });

  test.each([
    [["html", "none.man"], "none.man: error: cannot read: no such file or directory\n"],
    [["html", "."], ".: error: cannot read: it is a directory\n"],
    [["htm", "a.man"], 'dtp doc: error: unknown format "htm"; did you mean html?\n'],
    [
      ["text", "a.man", "a.man"],
      "dtp doc: error: the text format has no cross-references, so it cannot use the meta file a.man\n",
    ],
    [["-out", "a.man", "text", "a.man"], "a.man: error: the output would replace its own source\n"],
    [["-varstring", "a"], "dtp doc: error: write this option as -varstring NAME TEXT\nTry `dtp doc --help`.\n"],
  ])("%j is refused in plain words", (words, stderr) => {
    expect(scratch({ "a.man": manualPage("a") }).dtp("doc", ...words)).toMatchObject({ status: 1, stdout: "", stderr });
  });

  test("a closed pipe is no error", () => {
    const { run } = scratch({ "a.man": manualPage("a", "word [para]\n".repeat(50_000)) });
    const result = run("bash", ["-c", 'set -o pipefail; node "$0" doc html a.man | head -c 9', builtCommand("dtp")]);
    expect(result).toMatchObject({ ...ok, stdout: "<!doctype" });
  });

  test("-root confines includes and images, through links too", () => {
    const { dtp, path, write } = scratch({ secret: "hidden", "secret.png": "", "doc/part": "shown" });
    symlinkSync("../secret", path("doc/link"));
    const convert = (body) => {
      write("doc/a.man", manualPage("a", body));
      return dtp("doc", "-root", "doc", "html", "doc/a.man");
    };
    expect(convert("[include part]").stdout).toContain("shown");
    expect(convert("[image ../secret]").stdout).not.toContain("<img");
    for (const name of ["../secret", "secret", "link", path("secret")]) {
      expect(convert(`[include {${name}}]`)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringContaining("outside the root"),
      });
    }
  });

  test("a format may be a file or a package", () => {
    const plugin = "export default { page() { this.compiler = (tree) => tree.name.toUpperCase(); } };";
    const { dtp, dtplite, read } = scratch({
      "doc/a.man": manualPage("kiln"),
      "loud.mjs": plugin,
      "node_modules/loud/package.json": '{ "type": "module", "exports": { ".": { "import": "./main.js" } } }',
      "node_modules/loud/main.js": plugin,
    });
    for (const format of ["./loud.mjs", "loud"])
      expect(dtp("doc", format, "doc/a.man")).toMatchObject({ ...ok, stdout: "KILN" });
    dtplite("-o", "out", "loud", "doc");
    expect(read("out/files/a.loud")).toBe("KILN");
  });
});

describe("files as people save them", () => {
  const files = {
    "é.man": manualPage("café", "[include part]"),
    part: "“crème”\n[example {\n a \\\n b\n}]",
    map: "é.man é.txt\n",
  };
  const inWindows1252 = (text) => Buffer.from(text.replace("“", "\x93").replace("”", "\x94"), "latin1");
  const convert = (encode, ...options) => {
    const { dtp, read } = scratch(
      Object.fromEntries(Object.entries(files).map(([name, text]) => [name, encode(text)])),
    );
    expect(dtp("gen-doc", ...options, "text", "map", { env: { LC_ALL: "C" } })).toMatchObject(ok);
    return read("é.txt");
  };

  test.each([
    ["a mark and CRLF", (text) => `\ufeff${text.replaceAll("\n", "\r\n")}`],
    ["UTF-16 and CR", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r")}`, "utf16le")],
    ["Windows-1252", inWindows1252],
  ])("%s", (_, encode) => {
    expect(convert(encode)).toBe(convert(String));
  });

  test("-encoding names any other", () => {
    const inMacRoman = (text) =>
      Buffer.from(
        text.replace(/[éè“”]/g, (letter) => ({ é: "\x8e", è: "\x8f", "“": "\xd2", "”": "\xd3" })[letter]),
        "latin1",
      );
    expect(convert(inMacRoman, "-encoding", "macRoman")).toContain("“crème”");
  });
});

describe("map", () => {
  test.each([
    [["-ext", "man", "a b.man", "c"], "{a b.man} {a b.man.man}\nc c.man\n"],
    [["-ext", "html", "-out", "site", "/x/y/a.man"], "/x/y/a.man site/x/y/a.html\n"],
    [["-ext", ".html", "-outdir", "site", "-trail", "1", "x/y/a.man"], "x/y/a.man site/a.html\n"],
    [["-ext", "html", "-out", "v1.0", "a.man"], "a.man v1.0/a.html\n"],
  ])("%j", (words, stdout) => {
    expect(scratch({ "v1.0/keep": "" }).dtp("map", ...words)).toMatchObject({ ...ok, stdout });
  });

  test.each([
    [["-out", "new.map"], "new.map", "a.man a.html\n"],
    [["-out", "old"], "old", "a.man a.html\n"],
    [["-out", "plain", "-outdir", "site"], "plain", "a.man site/a.html\n"],
  ])("%j names the file", (words, name, content) => {
    const { dtp, read } = scratch({ old: "" });
    expect(dtp("map", "-ext", "html", ...words, "a.man")).toMatchObject({ ...ok, stdout: "" });
    expect(read(name)).toBe(content);
  });

  test("a line without an output is refused at its place", () => {
    expect(scratch({ m: "a.man a.html\nb.man\nc.man c.html\n" }).dtp("meta", "m").stderr).toMatch(
      /^m:2:1: error: this input has no output/,
    );
  });
});

test("gen-doc goes on past faulty pages", () => {
  const { dtp, list } = scratch({
    "a.man": "[oops]",
    "c.man": manualPage("c"),
    m: "a.man o/a\nb.man o/b\nc.man o/c\n",
  });
  expect(dtp("gen-doc", "html", "m")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/a\.man:1:1.*b\.man: error/s),
  });
  expect(list("o")).toEqual(["c"]);
});

test("the script builds a manual whose links and images lead somewhere", () => {
  const { dtp, run, read, list } = scratch(twoPages);
  dtp("getscript", "-out", "build.sh");
  expect(
    run("./build.sh", ["my doc", "the manual"], { env: { ...process.env, DTP: builtCommand("dtp") } }),
  ).toMatchObject(ok);
  expect(list("the manual")).toEqual([
    "images/art/oven.png",
    "index.html",
    "pages/kiln.html",
    "pages/sub/glaze.html",
    "toc.html",
  ]);
  const addresses = (name) =>
    [...read(`the manual/${name}`).matchAll(/(?:href|src)="([^#][^"]*)"/g)].map(([, address]) => address);
  expect(addresses("pages/kiln.html")).toEqual([
    "../toc.html",
    "../index.html",
    "sub/glaze.html",
    "../images/art/oven.png",
    "../index.html#key0",
  ]);
  expect(addresses("toc.html")).toEqual(["index.html", "pages/sub/glaze.html", "pages/kiln.html"]);
  expect(read("the manual/index.html")).toContain('<a name="oxide"></a><a name="key1"></a>');
});

test("subst replaces keys once, and takes values that start with a dash", () => {
  expect(scratch().dtp("subst", "-", "a", "@b.c@", "b.c", "-$&", { input: "@a@ @b.c@ @d@" }).stdout).toBe(
    "@b.c@ -$& @d@",
  );
});

test("copyright escapes its label, and needs an option", () => {
  const { dtp } = scratch();
  expect(dtp("copyright", "-label", "A <b>", "-link", "u").stdout).toContain('&copy; <a href="u">A &lt;b&gt;</a>');
  expect(dtp("copyright").status).toBe(1);
});

test("every help topic can be shown, and a subcommand's in any format", () => {
  const { dtp } = scratch();
  const topics = [...dtp("help").stdout.matchAll(/^ {2}(\S+)/gm)].map(([, topic]) => topic);
  expect(topics).toEqual(expect.arrayContaining(["dtplite", "plugins", "gen-doc"]));
  for (const topic of new Set(topics))
    expect(dtp("help", topic), topic).toMatchObject({ ...ok, stdout: expect.stringContaining("NAME") });
  expect(dtp("help", "map", "html").stdout).toContain('<b class="const">-trail N</b>');
});

test("assemble writes one file that runs alone, as a script and as a module", () => {
  const { dtp, run } = scratch({ "a.man": manualPage("a"), "esm/package.json": '{ "type": "module" }' });
  for (const name of ["alone", "esm/alone.js"]) {
    expect(dtp("assemble", ".", name)).toMatchObject(ok);
    expect(run(process.execPath, [name, "doc", "text", "a.man"])).toMatchObject({
      ...ok,
      stdout: dtp("doc", "text", "a.man").stdout,
    });
  }
});

test.each(["package", "command", "widget", "class"])(
  "a new %s page passes the strict check, and is never overwritten",
  (kind) => {
    const { dtp } = scratch();
    expect(dtp("new", "-kind", kind, "-out", "a.man", "odd {name]")).toMatchObject(ok);
    expect(dtp("check", "-strict", "a.man").status).toBe(0);
    expect(dtp("new", "-out", "a.man", "b").status).toBe(1);
  },
);

describe("check", () => {
  test("finds every fault of a folder in one run", () => {
    const { dtp } = scratch({
      ...twoPages,
      "my doc/twin.man": manualPage("kiln", "[emp a]\n[nl][image gone]\n[sectref Lost]"),
      "my doc/all.toc": "[toc_begin a b]\n[item a b c]\n[item a b c]\n[toc_end]",
      "my doc/words.idx": "[index_begin a b]\n[url a b]\n[index_end]",
    });
    const result = dtp("check", "-json", "my doc");
    expect(result.status).toBe(1);
    expect(
      JSON.parse(result.stdout).map(({ file, line, severity, rule }) => `${file.slice(7)}:${line} ${severity} ${rule}`),
    ).toEqual([
      "all.toc:3 warning duplicate-title",
      "twin.man:1 warning duplicate-title",
      "twin.man:3 error unknown-command",
      "twin.man:4 warning deprecated",
      "twin.man:4 warning missing-image",
      "twin.man:5 warning missing-section",
      "words.idx:2 error no-key",
    ]);
  });

  test("warnings fail only with -strict", () => {
    const { dtp } = scratch({ "a.man": manualPage("a", "[strong a]") });
    expect([dtp("check", "a.man").status, dtp("check", "-strict", "a.man").status]).toEqual([0, 1]);
  });
});

test.each(["manual-1.0", "kiln-2.1b3", "man.d"])("map -out %s names the outputs' directory", (folder) => {
  expect(scratch().dtp("map", "-ext", "html", "-out", folder, "a.man").stdout).toContain(`${folder}/a.html`);
});
