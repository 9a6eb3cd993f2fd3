import { expect, test } from "vitest";
import { decodeText } from "../src/index.ts";

const clean = "[title café]\n“quoted” €\n";
const windows = Buffer.from("[title caf\xe9]\n\x93quoted\x94 \x80\n", "latin1");

test.each([
  ["UTF-8", Buffer.from(clean)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${clean}`)],
  ["UTF-16LE", Buffer.from(`\ufeff${clean}`, "utf16le")],
  ["UTF-16BE", Buffer.from(`\ufeff${clean}`, "utf16le").swap16()],
  ["UTF-16LE without a mark", Buffer.from(clean, "utf16le")],
  ["UTF-16BE without a mark", Buffer.from(clean, "utf16le").swap16()],
  ["Windows-1252", windows],
  ["UTF-8 but for one byte", Buffer.concat([windows.subarray(0, 13), Buffer.from("“quoted” €\n")])],
  ["CRLF", Buffer.from(clean.replaceAll("\n", "\r\n"))],
  ["CR", Buffer.from(clean.replaceAll("\n", "\r"))],
])("%s reads as the clean text", (_, bytes) => {
  expect(decodeText(bytes)).toBe(clean);
});

test("Windows-1252 that looks like UTF-8 in one place is still Windows-1252", () => {
  expect(decodeText(Buffer.from("\x93\nCAF\xc9\x94", "latin1"))).toBe("“\nCAFÉ”");
});

test("another script is doubted, and Western text is not", () => {
  const doubts = [];
  for (const bytes of [windows, Buffer.from("\xcf\xf0\xe8\xe2\xe5\xf2", "latin1")])
    decodeText(bytes, undefined, (reason) => doubts.push(reason));
  expect(doubts).toEqual([expect.stringContaining('"Ïðèâåò"')]);
});

test("a named encoding is used, by its Tcl name too", () => {
  expect(decodeText(Uint8Array.of(0xe4, 0xe0), "cp1251")).toBe("да");
  expect(decodeText(Uint8Array.of(0x82, 0xa0), "shiftjis")).toBe("あ");
});

test("bytes that do not fit the named encoding are refused with their line", () => {
  expect(() => decodeText(Buffer.from("a\nb\xe9\n", "latin1"), "utf-8")).toThrow(expect.objectContaining({ line: 2 }));
  expect(() => decodeText(windows, "klingon")).toThrow(/unknown encoding "klingon"/);
});
