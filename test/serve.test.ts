import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync, renameSync, rmSync } from "node:fs";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { expect, onTestFinished, test } from "vitest";
import { hasChromium, launchChromium } from "./support/browser.ts";
import { DTP, manPage, PICTURE, project } from "./support/site.ts";

const PATIENCE = { timeout: 20_000 };
const FILES = {
  "doc/kiln.man": manPage("kiln", "Call [cmd fire]. [image pot] [include ../common/note.inc]"),
  "doc/pot.svg": PICTURE,
  "doc/unused.svg": "secret",
  "doc/.env": "secret",
  "common/note.inc": "A note.",
  "outside.txt": "secret",
};

async function serve(folder, ...words) {
  const child = spawn(process.execPath, [DTP, "serve", ...words], { cwd: folder });
  onTestFinished(() => child.kill());
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  await expect.poll(() => output, PATIENCE).toContain("Serving");
  const url = new URL(/http:\S+/.exec(output)[0]);

  /** Unlike fetch, this sends the path and the Host header as they are given. */
  async function get(path, options = {}) {
    const [response] = await once(request({ host: url.hostname, port: url.port, path, ...options }).end(), "response");
    return { status: response.statusCode, type: response.headers["content-type"], body: await text(response) };
  }
  const shows = (path) => expect.poll(async () => (await get(path)).body, PATIENCE);
  return { url, get, shows, child, output: () => output };
}

test("serves the site, and nothing else, on the loopback address", async () => {
  const { folder, path } = project(FILES);
  const { url, get } = await serve(folder, "-port", "0", "doc");
  expect(url.hostname).toBe("127.0.0.1");
  expect(await get("/?a=b")).toMatchObject({ status: 200, body: expect.stringContaining("kiln.html") });
  expect(await get("/assets/images/pot.svg")).toEqual({ status: 200, type: "image/svg+xml", body: PICTURE });
  const others = [
    "/kiln.man",
    "/.env",
    "/unused.svg",
    "/../outside.txt",
    "/%2e%2e%2foutside.txt",
    "/..\\outside.txt",
    "/%00",
  ];
  for (const other of [...others, `/${path("outside.txt")}`])
    expect([other, (await get(other)).status]).toEqual([other, 404]);
  expect((await get("/%zz")).status).toBe(400);
  expect((await get("/", { method: "POST" })).status).toBe(405);
  for (const [host, status] of [
    [`localhost:${url.port}`, 200],
    ["example.com", 403],
    ["localhost.example.com", 403],
  ])
    expect((await get("/", { headers: { host } })).status).toBe(status);
  expect(readdirSync(folder).sort()).toEqual(["common", "doc", "outside.txt"]);
});

test("refuses a busy port that was asked for, and passes over one that was not", async () => {
  const { folder, dtp } = project(FILES);
  const first = await serve(folder, "doc");
  const second = await serve(folder, "doc/kiln.man");
  expect(second.url.port).not.toBe(first.url.port);
  expect(second.url.pathname).toBe("/kiln.html");
  const refusal = (message) => ({ status: 1, stderr: expect.stringContaining(message) });
  expect(dtp("serve", "-port", first.url.port, "doc")).toMatchObject(refusal(`port ${first.url.port} is in use`));
  expect(dtp("serve", "-port", "http", "doc")).toMatchObject(refusal("-port takes a number"));
  expect(dtp("serve", "nowhere")).toMatchObject(refusal("no such directory"));
});

test("follows includes elsewhere, new and removed pages, and saving by renaming", async () => {
  const { folder, path, write } = project(FILES);
  const { shows } = await serve(folder, "-port", "0", "doc");
  write("common/note.inc", "Another note.");
  await shows("/kiln.html").toContain("Another note.");
  write("doc/new/glaze.man", manPage("glaze", "[oops]"));
  await shows("/new/glaze.html").toMatch(/glaze\.man:2:\d+: error.*<h1>glaze/s);
  for (const word of ["First", "Second"]) {
    write("doc/new/.draft", manPage("glaze", word));
    renameSync(path("doc/new/.draft"), path("doc/new/glaze.man"));
    await shows("/new/glaze.html").toContain(word);
  }
  rmSync(path("doc/new"), { recursive: true });
  await shows("/new/glaze.html").toContain("No such page");
});

test("outlives its folder, as when a branch is switched", async () => {
  const { folder, path, write } = project(FILES);
  const { shows } = await serve(folder, "-port", "0", "doc");
  rmSync(path("doc"), { recursive: true });
  await shows("/").toContain("no such directory");
  for (const word of ["Back", "Again"]) {
    write("doc/kiln.man", manPage("kiln", word));
    await shows("/kiln.html").toContain(word);
  }
});

test.skipIf(!hasChromium)("reloads the browser, shows faults in the page, and names the markup", async () => {
  const { folder, write } = project(FILES);
  const { url, output, child } = await serve(folder, "-port", "0", "doc");
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.goto(`${url}kiln.html`);
  const label = () => page.locator("article .cmd").evaluate((phrase) => getComputedStyle(phrase, "::before").content);
  expect(await label()).toBe("none");
  await page.getByRole("switch", { name: "Markup" }).click();
  expect(await label()).toContain("[cmd");

  write("doc/kiln.man", manPage("kiln", "[emhp <hot>]"));
  expect(await page.locator(".fault").textContent()).toMatch(/kiln\.man:2:\d+: error.*<hot>.*did you mean \[emph\]/s);
  expect(await page.locator("article").textContent()).toContain("A note.");
  await expect.poll(output).toContain("did you mean [emph]");

  write("doc/kiln.man", manPage("kiln", "Mended [cmd now]."));
  await page.getByText("Mended").waitFor();
  expect(await page.locator(".fault").count()).toBe(0);
  expect(await label()).toContain("[cmd");

  await page.getByRole("button", { name: "Search" }).click();
  await page.keyboard.type("mended");
  expect(await page.getByRole("option").textContent()).toContain("kiln");

  child.kill();
  await page.locator("html.disconnected").waitFor();
});
