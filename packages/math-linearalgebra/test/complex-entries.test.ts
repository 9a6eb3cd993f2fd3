import { expect, test } from "vitest";
import { la } from "./library.ts";

const z = (re, im) => ({ re, im });
const i = z(0, 1);

test.each([
  [
    "add",
    [
      [1, i],
      [i, 2],
    ],
    [z(1, 1), z(2, 1)],
  ],
  [
    "sub",
    [
      [[1], [2]],
      [[0], [i]],
    ],
    [[z(1, 0)], [z(2, -1)]],
  ],
  ["axpy", [i, [1, 2], [3, 4]], [z(3, 1), z(4, 2)]],
  ["scale", [i, i], z(-1, 0)],
  ["scale", [2, [[Infinity, i]]], [[z(Infinity, 0), z(0, 2)]]],
  [
    "mulEntrywise",
    [
      [i, 2],
      [i, 3],
    ],
    [z(-1, 0), z(6, 0)],
  ],
  [
    "divEntrywise",
    [
      [z(1e308, 1e308), 1],
      [z(1e308, 1e308), i],
    ],
    [z(1, 0), z(0, -1)],
  ],
  [
    "dotproduct",
    [
      [i, 2],
      [1, i],
    ],
    z(0, 1),
  ],
  [
    "crossproduct",
    [
      [i, 0, 0],
      [0, i, 0],
    ],
    [z(0, 0), z(0, 0), z(-1, 0)],
  ],
  ["matmul", [[i], [i, 2]], [[z(-1, 0), z(0, 2)]]],
  ["kronecker", [[[i]], [[i, 2]]], [[z(-1, 0), z(0, 2)]]],
  [
    "trace",
    [
      [
        [i, 5],
        [5, 2],
      ],
    ],
    z(2, 1),
  ],
  ["transpose", [[[i, 2]]], [[i], [2]]],
  ["conjugateTranspose", [[[i, 2]]], [[z(0, -1)], [z(2, 0)]]],
  ["conjugateTranspose", [[[1, 2]]], [[1], [2]]],
  [
    "getcol",
    [
      [
        [i, 2],
        [3, 4],
      ],
      0,
    ],
    [i, 3],
  ],
  [
    "getdiag",
    [
      [
        [i, 2],
        [3, 4],
      ],
    ],
    [i, 4],
  ],
  ["concatHorizontal", [[i], [[2]]], [[i, 2]]],
  ["setelem", [[[1, 2]], 0, 1, i], [[1, i]]],
  ["dger", [[[1]], i, [i], [3]], [[z(-2, 0)]]],
  ["shape", [[i, i]], [2]],
  ["dim", [i], 0],
  ["norm", [[z(3e200, 4e200)]], expect.closeTo(5e200, -186)],
  ["norm", [[z(3, 4), -2], 1], 7],
  ["norm_max", [[2, z(3, 4)], true], [5, 1]],
  [
    "operatorNorm",
    [
      [
        [z(3, 4), 1],
        [0, 1],
      ],
      Infinity,
    ],
    6,
  ],
  ["unitLengthVector", [[z(3, 4)]], [z(0.6, 0.8)]],
  ["angle", [[1], [i]], expect.closeTo(Math.PI / 2, 14)],
  [
    "projection",
    [
      [1, 5],
      [i, 0],
    ],
    [z(1, 0), z(0, 0)],
  ],
  ["normalizeStat", [[0, i, z(0, 2)]], [z(0, -1), z(0, 0), i]],
  ["chop", [[z(1, 1e-17)]], [z(1, 0)]],
  [
    "approxEqual",
    [
      [1, i],
      [z(1, 1e-15), i],
    ],
    true,
  ],
  ["approxEqual", [[i], [z(0, -1)]], false],
  [
    "symmetric",
    [
      [
        [1, i],
        [i, 1],
      ],
    ],
    true,
  ],
  [
    "hermitian",
    [
      [
        [1, i],
        [i, 1],
      ],
    ],
    false,
  ],
  [
    "certainlyPositive",
    [
      [
        [2, i],
        [z(0, -1), 1],
      ],
    ],
    true,
  ],
  [
    "certainlyPositive",
    [
      [
        [1, i],
        [z(0, -1), 1],
      ],
    ],
    false,
  ],
  [
    "det",
    [
      [
        [z(2, 1), 3],
        [5, z(7, -2)],
      ],
    ],
    z(1, 3),
  ],
  [
    "largesteigen",
    [
      [
        [z(0, 2), 0],
        [0, 1],
      ],
    ],
    [z(0, 2), [z(1, 0), z(0, 0)]],
  ],
  [
    "mkDiagonal",
    [[i, 2]],
    [
      [i, z(0, 0)],
      [z(0, 0), z(2, 0)],
    ],
  ],
  ["mkVandermonde", [[i], 3], [[z(1, 0), i, z(-1, 0)]]],
  ["mkCompanion", [[1, i]], [[i]]],
  ["show", [[[z(1, -2), 30]], "%5.1f|"], "    1.0-2.0i|    30.0+0.0i| \n"],
  ["toTclList", [[z(1, 0), 2]], "1 2"],
])("%s takes complex entries, case %#", (name, args, expected) => {
  expect(la[name](...args)).toEqual(expected);
});

test("a result shares no complex entry with an argument, and takes none of its other properties", () => {
  const entry = { re: 1, im: 2, unit: "ohm" };
  const results = [
    la.transpose([[entry]]),
    la.getrow([[entry]], 0),
    la.submatrix([[entry]], {}),
    la.mkMatrix(1, 1, entry),
  ];
  for (const result of [...results, la.blockDiagonal([[entry]])]) expect(result.flat()).toEqual([z(1, 2)]);
});

test.each([
  [
    "eigh",
    [
      [
        [1, i],
        [i, 1],
      ],
    ],
    "not-symmetric",
    "not Hermitian",
  ],
  ["cholesky", [[[z(1, 1)]]], "not-symmetric", "which is not real"],
  [
    "solve",
    [
      [
        [1, i],
        [i, -1],
      ],
      [1, 1],
    ],
    "singular",
    "singular",
  ],
  ["lu", [[[i, z(1, Number.NaN)]]], "not-finite", "row 0, column 1"],
  ["matmul", [[[i, { re: 1 }]], [[1], [1]]], "type", "row 0, column 1 of the first matrix is an object"],
  ["toTclList", [[1, i]], "type", "not a real number"],
])("%s names what is wrong with complex input", (name, args, code, cause) => {
  expect(() => la[name](...args)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(cause) }));
});
