import { describe, expect, test } from "vitest";
import * as S from "../src/index.ts";
import { expectError, generator, hermitianPart, thrownBy } from "./support.ts";

const BANNER = "%%MatrixMarket matrix coordinate real general\n";
const saved = {
  plain: (text) => text,
  "with CRLF and a byte-order mark": (text) => `\uFEFF${text.replaceAll("\n", "\r\n")}`,
  "with CR": (text) => text.replaceAll("\n", "\r"),
  "in lower case": (text) => text.toLowerCase(),
  "in upper case": (text) => text.toUpperCase(),
  "with blank lines": (text) => text.replaceAll("\n", "  \n\n"),
  "as UTF-16": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
};

describe("Matrix Market", () => {
  const random = generator(1);
  const [R, C] = [random.matrix(6, 6, 2), random.matrix(6, 6, 2, true)];
  const whole = S.fromDense([
    [1, -7],
    [-7, 2 ** 60],
  ]);

  test.each(
    ["coordinate", "array"].flatMap((format) => [
      [format, "real", "general", S.scale(1e-300, random.matrix(3, 7, 2))],
      [format, "real", "symmetric", hermitianPart(R)],
      [format, "real", "skew-symmetric", S.sub(R, S.transpose(R))],
      [format, "integer", "symmetric", whole],
      [format, "complex", "general", C],
      [format, "complex", "symmetric", S.add(C, S.transpose(C))],
      [format, "complex", "skew-symmetric", S.sub(C, S.transpose(C))],
      [format, "complex", "hermitian", hermitianPart(C)],
    ]),
  )("%s %s %s reads back exactly", (format, field, symmetry, A) => {
    const text = S.writeMatrixMarket(A, { format, field, symmetry, comment: "one\ntwo" });
    expect(text.split("\n", 3)).toEqual([`%%MatrixMarket matrix ${format} ${field} ${symmetry}`, "% one", "% two"]);
    expect(S.toDense(S.readMatrixMarket(text))).toEqual(S.toDense(A));
  });

  test("a pattern reads as ones", () => {
    const text = S.writeMatrixMarket(whole, { field: "pattern", symmetry: "symmetric" });
    expect(S.toDense(S.readMatrixMarket(text))).toEqual([
      [1, 1],
      [1, 1],
    ]);
  });

  test.each(Object.keys(saved))("a file is read %s", (way) => {
    const text = `${BANNER}% note\n 2\t3 4\n1 1 1.5D+01\n% more\n2 3-2.5e-1\n1 2 .5-100\n1 1 +1. % again\n`;
    expect(S.toDense(S.readMatrixMarket(saved[way](text)))).toEqual([
      [16, 0.5e-100, 0],
      [0, 0, -0.25],
    ]);
  });

  test.each([
    ["2 2 1\n1 1 1", 1, /banner/],
    [`${BANNER}2 2\n`, 2, /rows, columns, entries/],
    [`${BANNER}2 2 1\n0 1 1`, 3, /row 0 is out of range/],
    [`${BANNER}2 2 1\n\n1 1 1,5`, 4, /not a number/],
    [`${BANNER}2 2 1\n1 1 1\n2 2 1`, 4, /more entries/],
    [`${BANNER}100000000 100000000 99999999999\n1 1 1`, 3, /ends after 1 entries/],
    ["%%MatrixMarket matrix array real general\n100000000 100000000\n1", 3, /ends before/],
    ["%%MatrixMarket matrix coordinate real symmetric\n2 2 2\n1 2 1\n2 1 1", 4, /both given/],
  ])("a fault names its line: %j", (text, line, message) => {
    expectError(() => S.readMatrixMarket(text), "syntax", message);
    expect(thrownBy(() => S.readMatrixMarket(text)).line).toBe(line);
  });

  test("a symmetry that the matrix lacks is not written", () => {
    expectError(() => S.writeMatrixMarket(R, { symmetry: "symmetric" }), "not-symmetric", /row \d, column \d/);
  });
});

describe("Harwell–Boeing", () => {
  const file = (...lines) => `A title\n${lines.join("\n")}\n`;
  const touching = file(
    "4 1 1 2 1",
    "RUA 3 2 3 0",
    "(3I1) (3I1) (1P,2D10.3) (3F4.1)",
    "F 1 0",
    "134",
    "132",
    "-1.000D+00-2.500D-01",
    " 3.000+100",
    " 1.0 2.0 3.0",
  );

  test.each(Object.keys(saved))("fields that touch are read %s", (way) => {
    expect(S.toDense(S.readHarwellBoeing(saved[way](touching)))).toEqual([
      [-1, 0],
      [0, 3e100],
      [-0.25, 0],
    ]);
  });

  test.each([
    [
      "psa",
      file("2 1 1 0", "psa 2 2 2 0", "(3I2) (2I2)", " 1 3 3", " 1 2"),
      [
        [1, 1],
        [1, 0],
      ],
    ],
    [
      "iza",
      file("3 1 1 1", "iza 2 2 1 0", "(3I2) (1I2) (1I3)", " 1 2 2", " 2", " -4"),
      [
        [0, 4],
        [-4, 0],
      ],
    ],
    [
      "rse",
      file("3 1 1 1", "rse 2 2 3 4", "(3I2) (3I2) (4F4.1)", " 1 3 4", " 1 2 2", " 1.0 2.0 3.0 4.0"),
      [
        [1, 2],
        [2, 7],
      ],
    ],
    [
      "cha",
      file("3 1 1 1", "cha 2 2 1 0", "(3I2) (1I2) (2F4.1)", " 1 2 2", " 2", " 1.0-2.0"),
      [
        [
          { re: 0, im: 0 },
          { re: 1, im: 2 },
        ],
        [
          { re: 1, im: -2 },
          { re: 0, im: 0 },
        ],
      ],
    ],
  ])("the type %s is read", (_, text, expected) => {
    expect(S.toDense(S.readHarwellBoeing(text))).toEqual(expected);
  });

  test.each([
    [touching.replace("RUA", "XUA"), /line 3: the type/],
    [touching.replace("134", "154"), /line 6: pointer 2 is 5/],
    [touching.replace("132", "142"), /line 7: row 4/],
    [touching.replace("-2.500D", "-2.5x0D"), /line 8: the value/],
    [file("3 1 1 1", "RUA 9 99999999 99999999999 0", "(3I2) (2I2) (2F4.1)", " 1 1 1"), /line 5: the file ends/],
    [BANNER, /readMatrixMarket/],
  ])("a fault names its line: %#", (text, message) => expectError(() => S.readHarwellBoeing(text), "syntax", message));
});
