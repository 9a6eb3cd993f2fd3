// One parse in a fresh process: `measure.mjs PARSER INPUT MEGABYTES` prints its CPU time and the peak memory, as JSON.
import { deepStrictEqual } from "node:assert";
import { pathToFileURL } from "node:url";

const [parser, kind, megabytes] = process.argv.slice(2);
const size = Number(megabytes) * 1e6;

function repeated(piece, separator) {
  const pieces = [];
  for (let length = 0; length < size; length += pieces.at(-1).length + separator.length) {
    pieces.push(piece(pieces.length));
  }
  return pieces.join(separator);
}

const record = (id) => ({
  id,
  name: `vase "no. ${id}"\n`,
  price: (id % 977) / 8 - 20,
  sold: id % 3 === 0,
  tags: ["tall", "glazed é", null],
  size: { height: id % 50, width: 1.5e-7 },
});

/** The value that a tree of json.peg stands for. */
function jsonOf([symbol, first, last, ...children], text) {
  if (["String", "Number", "Word"].includes(symbol)) return JSON.parse(text.slice(first, last + 1));
  const parts = children.filter(([name]) => name !== "").map((child) => jsonOf(child, text));
  if (symbol === "Object") return Object.fromEntries(parts);
  return symbol === "Array" || symbol === "Member" ? parts : parts[0];
}

function countOf(symbol, tree) {
  let count = 0;
  for (const pending = [tree]; pending.length > 0; ) {
    const node = pending.pop();
    if (node[0] === symbol) count++;
    for (const child of node.slice(3)) pending.push(child);
  }
  return count;
}

const INPUTS = {
  json: {
    make: () => `[${repeated((id) => JSON.stringify(record(id)), ",\n")}]`,
    check: (result, text) => deepStrictEqual(result[0] === "ALL" ? jsonOf(result, text) : result, JSON.parse(text)),
  },
  brackets: {
    make: () => repeated(() => `${"(".repeat(30)}x${")".repeat(30)}`, ";"),
    check: (tree, text) => deepStrictEqual(countOf("Term", tree), text.match(/[(x]/g).length),
  },
};

const { parse } = await import(pathToFileURL(parser).href);
const text = INPUTS[kind].make();
const start = process.cpuUsage();
const result = parse(text, { whole: true });
const { user, system } = process.cpuUsage(start);
const figures = { milliseconds: (user + system) / 1000, megabytes: process.resourceUsage().maxRSS / 1024 };
INPUTS[kind].check(result, text);
console.log(JSON.stringify(figures));
