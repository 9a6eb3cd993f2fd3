import { expect, test } from "vitest";
import { builtCommand, manualPage, scratch } from "./support/commands.ts";

const mpexpand = (words, input) => scratch().run(process.execPath, [builtCommand("mpexpand"), ...words], { input });

test("the module and the copyright reach the page", () => {
  const { stdout } = mpexpand(["-module", "pots", "-copyright", "2020 A Potter", "text", "-", "-"], manualPage("a"));
  expect(stdout).toMatch(/a\(n\) 1 pots.*Copyright \(c\) 2020 A Potter/s);
  const html = mpexpand(["-copyright", "{2020 A} {2021 B}", "html", "-"], manualPage("a")).stdout;
  expect(html).toContain("Copyright © 2020 A<br>Copyright © 2021 B");
});

test("deprecated commands get a warning only on request", () => {
  const page = manualPage("a", "[strong x]");
  expect(mpexpand(["null", "-"], page).stderr).toBe("");
  expect(mpexpand(["-deprecated", "null", "-"], page)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("deprecated"),
  });
});

test.each([
  ["-?", "-copyright TEXT"],
  ["--help-fmt", "[manpage_begin "],
])("%s needs no operands", (flag, text) => {
  expect(mpexpand([flag])).toMatchObject({ status: 0, stdout: expect.stringContaining(text) });
});
