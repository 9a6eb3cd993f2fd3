import { builtInFormats, convert as convertDocument, memoryFiles, writer } from "@tcllib-ts/doctools";
import { expect, test } from "vitest";
import { formatReport, PageError, PluginManager, parseOptionFile } from "../src/index.ts";
import { convert, pipeline } from "./support.ts";

const words = { label: "Words", gives: "words", read: (text) => text.split(/\s+/).filter(Boolean) };
const joined = {
  label: "Joined [words]",
  needs: "words",
  options: { with: { description: "Goes between [two] words.", default: "," } },
  write: (list, context) => list.join(context.option("with")),
};

async function wordManager(reader = words, last = joined) {
  const manager = new PluginManager().reportVia(() => {});
  return { manager, reader: await manager.reader(reader), writer: await manager.writer(last) };
}

test("managers that share a plugin share none of its settings", async () => {
  const [first, second] = [await wordManager(), await wordManager()];
  expect(first.writer.configure({ "--with": "+" }).options).toEqual(["--with"]);
  expect([(await first.manager.run("a b")).text, (await second.manager.run("a b")).text]).toEqual(["a+b", "a,b"]);
  expect(() => second.writer.configure({ wiht: "" })).toThrow("has no option wiht; did you mean --with?");
});

test("transforms run in order, or one by one", async () => {
  const { manager } = await wordManager();
  const appending = (word) => ({ label: word, needs: "any", gives: "any", transform: (list) => [...list, word] });
  await manager.transform(appending("x"));
  const last = await manager.transform(appending("y"));
  expect((await manager.run("a")).text).toBe("a,x,y");
  expect((await manager.write(await manager.apply(last, await manager.read("a")))).text).toBe("a,y");
  expect((await manager.resetTransforms().run("a")).text).toBe("a");
});

test("input can come through read, eof and done", async () => {
  const events = [];
  const pieces = ["a b\r", "\nc"];
  const { manager } = await wordManager({ ...words, read: (text) => events.push(text) });
  await manager.read({
    read: async () => pieces.shift(),
    eof: () => pieces.length === 0,
    done: () => events.push("done"),
  });
  expect(events).toEqual(["a b\nc", "done"]);
});

test("only a timeable plugin that was asked is timed", async () => {
  const { manager, reader, writer } = await wordManager(words, { ...joined, timeable: false });
  await manager.run("a");
  expect(reader.getTime()).toBeUndefined();
  reader.time();
  writer.time();
  await manager.run("a");
  expect([reader.timeable, typeof reader.getTime(), writer.timeable, writer.getTime()]).toEqual([
    true,
    "number",
    false,
    undefined,
  ]);
});

test("reports carry their level and range, and an error fails the run once the plugin returns", async () => {
  const read = (_, context) => {
    context.error("bad \x1b word", { line: 2, column: 3 }, { line: 2, column: 6 });
    context.info("went on");
    context.log("debug", "inside");
  };
  const { manager } = await wordManager({ ...words, read });
  const [reports, log] = [[], []];
  manager.reportVia((report) => reports.push(formatReport(report))).log((...entry) => log.push(entry.join(" ")));
  const error = await manager.run("one\na two", { file: "f" }).catch((thrown) => thrown);
  manager.report("notice", "by hand", { line: 1, column: 1 });
  expect(reports).toEqual([
    "f:2:3: error: bad \ufffd word\n  2 | a two\n    |   ^^^",
    "f: info: went on",
    "1:1: notice: by hand",
  ]);
  expect(error).toBeInstanceOf(PageError);
  expect(error.message).toBe(reports[0]);
  expect(log).toContain("debug reader Words: inside");
});

test("a plugin that breaks is named", async () => {
  const { manager } = await wordManager(words, { ...joined, write: () => JSON.parse("{") });
  await expect(manager.run("a")).rejects.toThrow('the writer "Joined [words]" failed on <input>');
  await manager.writer({ ...joined, write: () => {} });
  await expect(manager.run("a")).rejects.toThrow("returned no text");
  await expect(manager.reader({ label: "x", read() {} })).rejects.toThrow('lacks the string "gives"');
  await expect(manager.reader(joined)).rejects.toThrow('it must export an object with a function "read"');
  await expect(manager.reader("constructor")).rejects.toThrow('there is no reader "constructor"');
  await expect(manager.transform("reachible")).rejects.toThrow('did you mean "reachable"?');
});

test.each([
  [
    "peg mecpu",
    'the reader "peg" gives a grammar, but the writer "mecpu" needs assembly code for the ME CPU; put the transform',
  ],
  ["peg mecpu me", 'the transform "mecpu" gives assembly code for the ME CPU, but the writer "me" needs a grammar'],
  ["doctools reach html", 'the reader "doctools" gives a document, but the transform "reach" needs a grammar'],
])("the pairing %s is refused before any input is read", async (steps, message) => {
  const { manager } = await pipeline(steps);
  await expect(manager.run({ eof: () => expect.unreachable() })).rejects.toThrow(message);
});

test("every predefined plugin has a label, and help that doctools renders without a warning", async () => {
  const manager = new PluginManager();
  const entries = (await manager.list()).filter(({ kind }) => kind !== "config");
  expect(entries.map(({ name }) => name)).toEqual(expect.arrayContaining(["lemon", "mecpu", "tpc", "html"]));
  for (const plugin of [...entries.map(({ kind, name }) => manager[kind](name)), manager.writer(joined)]) {
    const { label, options } = await plugin;
    const file = convertDocument(await (await plugin).help(), "text");
    expect(file.messages).toEqual([]);
    for (const phrase of [label, ...options]) expect(String(file)).toContain(phrase);
  }
});

test("a document is written in every format as doctools writes it", async () => {
  const files = memoryFiles({ "part.inc": "Fire [emph slowly]." });
  const page = "[manpage_begin kiln n 1][description][include part.inc][manpage_end]";
  for (const { name } of builtInFormats) {
    const expected = String(convertDocument({ path: "<input>", value: page }, name, { files }));
    expect(await convert(`doctools ${name}`, page, {}, { files }), name).toBe(expected);
  }
});

test("a format of one's own is a writer, with its parameters as options", async () => {
  const toc = writer((tree, { parameters }) => `${parameters.lead} ${tree.type}`);
  const { manager } = await pipeline("doctools null");
  (await manager.writer({ name: "own", extension: "txt", parameters: ["lead"], toc })).configure({ lead: "a" });
  expect((await manager.run("[toc_begin a b][toc_end]")).text).toBe("a toc");
});

test("a file of options is split as a shell would not", () => {
  const text = `# a comment\r\n-w\tme --copyright "A ""B""\nC" 'it''s' "" a\\b # x`;
  expect(parseOptionFile(text)).toEqual(["-w", "me", "--copyright", 'A "B"\nC', "it's", "", "a\\b", "#", "x"]);
  expect(() => parseOptionFile('-w\n "me""', "f")).toThrow("f:2:2: this quote is never closed");
});
