import { Expressions, matrices } from "../src/index.ts";

export const E = Expressions;
export const M = matrices(Expressions);

/** Matrices in which these symbols, given as one text, are positive. */
export const positive = (names) => matrices(Expressions.declare({ positive: names.split(" ") }));

/** A matrix from text such as "a, b; c, d". */
export const matrix = (text) => text.split(";").map((row) => row.split(",").map((entry) => entry.trim()));

/** The other way, for a matrix or a vector. */
export const text = (A) => (Array.isArray(A[0]) ? A.map(text).join("; ") : A.join(", "));

export const values = (spectrum) =>
  text(spectrum.map(({ value, multiplicity }) => (multiplicity > 1 ? `${value} ×${multiplicity}` : value)));

/** The matrix with a symbol of its own in each entry. */
export const generic = (order) => M.generate(order, order, (i, j) => `a${i}_${j}`);
