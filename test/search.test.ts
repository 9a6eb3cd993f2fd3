import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { SEARCH_GLOBAL, Searcher } from "../packages/doctools/src/site/search/engine.ts";
import { checkout } from "./support/commands.ts";
import { project } from "./support/site.ts";

const { dtp, path } = project({});
let searcher = null;
beforeAll(() => {
  dtp("site", "-o", "ours", join(checkout, "docs-src"));
  const window = {};
  new Function("window", readFileSync(path("ours/assets/search-index.js"), "utf8"))(window);
  searcher = new Searcher(window[SEARCH_GLOBAL]);
});

const doubles = (name) => `reference/math-linearalgebra.html#${name}`;

// An address without an anchor stands for any part of that page.
test.each([
  ["matrix multiplication", doubles("matmul")],
  ["multiply two matrices", doubles("matmul")],
  ["dot product", doubles("dotproduct")],
  ["cross product", doubles("crossproduct")],
  ["determinant", doubles("det")],
  ["invert a matrix", doubles("inverse")],
  ["identity matrix", doubles("mkidentity")],
  ["singular value decomposition", doubles("svd")],
  ["condition number", doubles("cond")],
  ["matrix exponential", doubles("expm")],
  ["square root of a matrix", doubles("sqrtm")],
  ["how do I solve linear equations", "solving.html"],
  ["linear regression", "fitting.html"],
  ["finding eigenvalues", "eigenvalues.html"],
  ["complex numbers", "complex-matrices.html"],
  ["coming from numpy", "matrix-phrasebook.html"],
  ["conjugate gradients", "reference/math-sparse.html#cg"],
  ["read a matrix market file", "reference/math-sparse.html#readmatrixmarket"],
  ["heat equation", "sparse-heat.html"],
  ["einstein summation", "reference/math-tensor.html#einsum"],
  ["finite field", "exact-rings.html"],
  ["proven error bounds", "certified-matrices.html"],
  ["curl and divergence", "vector-calculus.html"],
  ["use openblas", "linear-algebra-speed.html"],
  ["deploy to github pages", "publishing.html"],
  ["writing my own format", "plugins.html"],
  ["migrating from tcllib", "switching.html"],
  ["live preview", "site.html"],
  ["left recursive grammars", "page-plugins.html#left-recursion"],
  ["wrap text", "reference/textutil.html#wrap"],
])("in our manual, %s finds %s among the first five", (query, address) => {
  const found = searcher.search(query).map(({ record }) => record.address);
  expect(found.slice(0, 5).flatMap((hit) => [hit, hit.replace(/#.*/, "")])).toContain(address);
});
