import { execFileSync } from "node:child_process";
import { describe, expect, test } from "vitest";
import { hasPythonModule, python } from "../../tooling/oracles.mjs";
import * as exported from "../src/index.ts";

const { dimensions, dot, einsum, flattenBlocks, generate, inner, isTensor, outer, show, signature, trace, transpose } =
  exported;

function generator(state) {
  return (count) => {
    state = (state * 48271) % 2147483647;
    return state % count;
  };
}
const integers = (shape, seed = 1, random = generator(seed)) => generate(shape, () => random(9) - 4);
const deepMap = (T, f) => (Array.isArray(T) ? T.map((part) => deepMap(part, f)) : f(T));
const named = (name, shape) => generate(shape, (...indices) => name + indices.join(""));
const SYMBOLS = { times: (a, b) => `${a}·${b}`, plus: (a, b) => `${a} + ${b}` };
const EXACT = { times: (a, b) => a * b, plus: (a, b) => a + b };

describe("structure", () => {
  test("dimensions come from lists and typed arrays alike", () => {
    const cases = [5, [], [[], []], ["ab", {}], [[Float32Array.of(1, 2, 3)], [[4, 5, 6]]]];
    expect(cases.map(dimensions)).toEqual([[], [0], [2, 0], [2], [2, 1, 3]]);
    expect([...cases, [1, [2]]].filter(isTensor)).toEqual(cases.slice(1));
    expect([isTensor([[1]], 2), isTensor([[1]], 1), generate([], () => 7)]).toEqual([true, false, 7]);
  });

  test("transpose sends index k to the place order[k]", () => {
    const T = named("t", [2, 3, 4]);
    expect(transpose(T, [2, 0, 1])).toEqual(generate([3, 4, 2], (i, j, k) => T[k][i][j]));
    expect(transpose(T)).toEqual(generate([3, 2, 4], (i, j, k) => T[j][i][k]));
    expect([T].map(transpose)).toEqual([transpose(T)]);
    const U = named("u", [2, 3, 2, 4]);
    expect(transpose(U, [1, 0, 1])).toEqual(generate([3, 2, 4], (i, j, k) => U[j][i][j][k]));
  });

  test("blocks of unlike sizes join, and entries fill theirs", () => {
    expect(
      flattenBlocks([
        [[[1, 2]], "-"],
        [0, [[3], [4]]],
      ]),
    ).toEqual([
      [1, 2, "-"],
      [0, 0, 3],
      [0, 0, 4],
    ]);
    const T = named("t", [2, 1, 2, 2, 3, 2]);
    expect(flattenBlocks(T, 3)).toEqual(generate([4, 3, 4], (i, j, k) => T[i >> 1][0][k >> 1][i & 1][j][k & 1]));
    expect([flattenBlocks([[1, 2], [3]], 1), flattenBlocks([])]).toEqual([[1, 2, 3], []]);
  });

  test("the signature counts inversions", () => {
    const random = generator(3);
    for (let round = 0; round < 200; round++) {
      const list = generate([round % 8], () => random(30) - 10);
      const signs = list.flatMap((a, i) => list.slice(i + 1).map((b) => Math.sign(b - a)));
      expect(signature(list)).toBe(signs.reduce((a, b) => a * b, 1) + 0);
    }
    expect(signature(["b", "a", "c"])).toBe(-1);
  });

  test("show lays indices out down and across in turn", () => {
    expect(show(generate([2, 2, 2], (i, j, k) => 9 * i + 2 * j + k))).toBe(
      " 0     2\n 1     3\n\n 9    11\n10    12\n",
    );
    expect(show(named("", [1, 2, 2, 2]))).toBe("0000  0001    0100  0101\n0010  0011    0110  0111\n");
    expect([show([[1, { re: 0, im: -2 }]]), show([0.25], "%.1e"), show(3n, (x) => `${x}!`)]).toEqual([
      "   1  0-2i\n",
      "2.5e-01\n",
      "3!\n",
    ]);
  });
});

describe("products", () => {
  test("inner, outer and trace use the caller's operations, in order", () => {
    const [A, b] = [named("a", [2, 2]), named("b", [2])];
    expect(inner(SYMBOLS.times, A, b, SYMBOLS.plus)).toEqual(["a00·b0 + a01·b1", "a10·b0 + a11·b1"]);
    expect(inner(SYMBOLS.times, A, b, SYMBOLS.plus, 0)).toEqual(["a00·b0 + a10·b1", "a01·b0 + a11·b1"]);
    expect(einsum("i,j,i->j", b, ["x"], A[0], SYMBOLS)).toEqual(["b0·x·a00 + b1·x·a01"]);
    expect(outer((...all) => all.join(), A, ["x"], b)).toEqual(
      generate([2, 2, 1, 2], (i, j, _, l) => `a${i}${j},x,b${l}`),
    );
    expect(outer((row, x) => row.length + x, [[1, 2], [3]], [[10, 20]], 1, 2)).toEqual([[[12, 22]], [[11, 21]]]);
    expect([trace(named("t", [2, 3, 2]), SYMBOLS.plus), trace([1, 2, 3]), trace([])]).toEqual(["t000 + t111", 6, 0]);
  });

  test.each([
    [[3], [3]],
    [
      [3, 2, 2],
      [2, 3, 1],
    ],
    [
      [5, 7, 20],
      [20, 3, 4],
    ],
    [[70, 70], [70]],
  ])("dot of %j and %j is inner with sums and products", (left, right) => {
    const [A, B] = [integers(left), integers(right, 2)];
    const expected = inner((a, b) => a * b + 0, A, B);
    expect(dot(A, B)).toEqual(expected);
    const turned = deepMap(A, (x) => ({ re: x, im: 2 * x }));
    expect(dot(turned, B)).toEqual(deepMap(expected, (x) => ({ re: x, im: 2 * x })));
  });

  test("dot takes any number of tensors, and serves reduce", () => {
    const [x, A] = [
      Int8Array.of(1, 2),
      [
        [1, 2],
        [3, 4],
      ],
    ];
    expect([dot(x, A, x), [x, A, x].reduce(dot), dot([[], []], [])]).toEqual([27, 27, [0, 0]]);
  });

  test("einsum picks an order in which a chain stays small", () => {
    const x = generate([40_000], () => 1);
    expect(einsum("i,j,k,i,j,k", x, x, x, x, x, x)).toBe(40_000 ** 3);
  });
});

describe("einsum on random subscripts", () => {
  const random = generator(5);
  const cases = generate([300], (k) => {
    const sizes = Object.fromEntries([..."abcDe"].map((letter) => [letter, k % 10 ? 1 + random(3) : 9 + random(6)]));
    const inputs = generate([1 + random(k % 10 ? 4 : 2)], () => generate([random(4)], () => "abcDe"[random(5)]));
    const hidden = inputs.map(() => (k % 3 ? [] : [3, 2].map((size) => (random(3) ? size : 1)).slice(random(3))));
    const dots = k % 3 ? "" : "...";
    const output = [...new Set(inputs.flat())].filter(() => random(2)).reverse();
    const text = inputs.map((letters) => dots + letters.join("")).join() + (k % 4 ? `->${output.join("")}${dots}` : "");
    return [
      text,
      ...inputs.map((letters, i) => integers([...hidden[i], ...letters.map((letter) => sizes[letter])], 0, random)),
    ];
  });

  test.skipIf(!hasPythonModule("numpy"))("agrees with numpy", () => {
    const script =
      "import json, sys, numpy; json.dump([numpy.einsum(*call).tolist() for call in json.load(sys.stdin)], sys.stdout)";
    const answers = JSON.parse(
      execFileSync(python, ["-c", script], { input: JSON.stringify(cases), maxBuffer: 2 ** 28 }),
    );
    for (const [k, call] of cases.entries())
      expect(JSON.stringify(einsum(...call)), call[0]).toBe(JSON.stringify(answers[k]));
  });

  test("gives the same with the caller's operations, and with complex entries", () => {
    for (const [text, ...tensors] of cases) {
      const real = einsum(text, ...tensors);
      const exact = einsum(text, ...tensors.map((T) => deepMap(T, BigInt)), EXACT);
      expect(JSON.stringify(deepMap(exact, Number)), text).toBe(JSON.stringify(real));
      const turned = einsum(
        text,
        ...tensors.with(
          0,
          deepMap(tensors[0], (im) => ({ re: 0, im })),
        ),
      );
      expect(JSON.stringify(turned), text).toBe(JSON.stringify(deepMap(real, (im) => ({ re: 0, im }))));
    }
  });
});

const circular = [];
circular.push(circular);
const square = integers([2, 2]);

test.each([
  [
    "dimensions",
    [
      [
        [[1], [2]],
        [[3], [4, 5]],
      ],
    ],
    "shape",
    "[1][1] is a list of length 2, but [0][0] is a list of length 1",
  ],
  [
    "dimensions",
    [
      [
        [1, 2],
        [3, [4]],
      ],
    ],
    "shape",
    "[1][1] is a list of length 1, but [0][0] is no list",
  ],
  ["transpose", [[[1], 2]], "shape", "[1] is 2, but [0] is a list of length 1"],
  ["dimensions", [circular], "too-large", "contains itself"],
  ["generate", [[1e4, 1e4, 1e4], Math.max], "too-large", "too large"],
  ["generate", [[2, -1], Math.max], "range", "dimension 1 is -1"],
  ["transpose", [square, [1, 1]], "range", "has the place 1, but not 0"],
  ["transpose", [[[1, 2]], [0, 0]], "shape", "the sizes 1 and 2"],
  ["transpose", [[1, 2]], "shape", "has rank 1"],
  ["dot", [square, [1, 2, 3]], "shape", "got the dimensions 2×2 and 3"],
  ["dot", [square, [[1], ["2"]]], "type", 'entry [1][0] of tensor 1 is "2", not a number'],
  ["dot", [square, square, 2], "type", "tensor 2 is 2, not a list"],
  ["inner", [SYMBOLS.times, square, square], "type", "plus must be given"],
  ["inner", [Math.min, [], [], Math.max], "shape", "size 0"],
  ["outer", [Math.min, [1], [2], 1, 1, 1], "shape", "2 tensors and 3 levels"],
  ["flattenBlocks", [[[square, [[1]]]]], "shape", "block [0][1] has size 1 along index 0, but block [0][0]"],
  ["signature", [[1, "2"]], "type", 'entry 1 is "2"'],
  ["show", [[1], "%q"], "range", "cannot use the format"],
  ["einsum", ["ij,jk", square, [[1]]], "shape", "the index j has size 2 in tensor 0, but size 1 in tensor 1"],
  ["einsum", ["ijk", square], "shape", 'tensor 0 has rank 2, but its subscripts "ijk" are for rank 3'],
  ["einsum", ["ij", square, square], "shape", "are for 1 tensor, but got 2"],
  ["einsum", ["ij->ik", square], "range", "the index k of the result is in no tensor"],
  ["einsum", ["ij->ii", square], "range", "the index i twice"],
  ["einsum", ["i1", square], "range", '"1", which is no letter'],
  ["einsum", ["...i->i", square], "range", "needs an ellipsis"],
  ["einsum", ["i", [1], { plus: Math.max }], "type", "times is undefined"],
])("%s names the place and the cause, case %#", (name, args, code, cause) => {
  const error = { functionName: name, code, message: expect.stringContaining(cause) };
  expect(() => ({ ...exported })[name](...args)).toThrow(expect.objectContaining(error));
});
