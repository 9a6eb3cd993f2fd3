// Symbolic results, evaluated at random points, must lie in the balls that the same operation gives at those points.
import { ComplexBalls, QQbar } from "@tcllib-ts/math-ball";
import fc from "fast-check";
import { expect, test } from "vitest";
import { ConversionError, coordinates, matrices, NoSolutionError, UndecidedError } from "../src/index.ts";
import { E, M } from "./support.ts";

const balls = ComplexBalls(96);
const B = matrices(balls);
const check = (numRuns, ...parts) => fc.assert(fc.property(...parts), { seed: 20261, numRuns });

/** Distinct prime denominators keep a point off the few curves on which a generic result fails. */
const coordinate = (prime) =>
  fc
    .integer({ min: -2 * prime, max: 2 * prime })
    .filter((k) => k % prime !== 0)
    .map((k) => `${k}/${prime}`);
const points = fc.record({ a: coordinate(101), b: coordinate(103), t: coordinate(107) });
const written = (formula, point) => formula.replace(/\b[abt]\b/g, (name) => `(${point[name]})`);
const at = (A, point) => A.map((row) => row.map((entry) => written(entry, point)));

/** The text is what is evaluated, so printing and reading are tried too. */
function expectInside(results, point, enclosures) {
  const expected = [enclosures].flat(2);
  expect([results].flat(2)).toHaveLength(expected.length);
  for (const [k, result] of [results].flat(2).entries()) {
    const value = E.evaluate(String(result), point, { bits: 192 });
    const enclosure = balls.from(expected[k]);
    const sizes = [balls.radius(enclosure), balls.radius(value)].map((radius) => balls.toDouble(radius).re);
    expect(Math.max(...sizes)).toBeLessThan(1e-12 * (1 + balls.toDouble(balls.abs(value)).re));
    expect(
      balls.overlaps(enclosure, value),
      `${result} at ${JSON.stringify(point)} is ${value}, not ${enclosure}`,
    ).toBe(true);
  }
}

const square = (entry, most) =>
  fc
    .integer({ min: 1, max: most })
    .chain((n) => fc.array(fc.array(entry, { minLength: n, maxLength: n }), { minLength: n, maxLength: n }));
const integers = fc.integer({ min: -3, max: 3 }).map(String);
const linear = fc.oneof(integers, fc.constantFrom("0", "a", "b", "-a", "a + b", "2*b", "i", "1/2"));
const varied = fc.oneof(
  linear,
  fc.constantFrom("pi", "sqrt(2)", "exp(t)", "sin(t)", "cos(t)", "1/(a - b)", "sqrt(a^2 + 1)", "log(2)"),
);

const { formula } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom("a", "b", "t", "2", "3", "1/2", "pi", "i", "-1", "a + 1", "2*t"),
    fc
      .tuple(tie("formula"), fc.constantFrom("+", "-", "*", "/"), tie("formula"))
      .map(([x, operator, y]) => `(${x}) ${operator} (${y})`),
    fc.tuple(fc.constantFrom("exp", "sin", "cos", "sqrt", "log"), tie("formula")).map(([name, x]) => `${name}(${x})`),
    fc
      .tuple(tie("formula"), fc.constantFrom("2", "3", "-1", "1/3", "3/2", "b"))
      .map(([x, exponent]) => `(${x})^(${exponent})`),
  ),
}));

/** The ball, unless the point is on a pole or a branch cut. */
function sharpBall(text) {
  try {
    const value = balls.from(text);
    fc.pre(balls.toDouble(balls.radius(value)).re < 1e-15);
    return value;
  } catch (error) {
    if (error instanceof ConversionError || error instanceof UndecidedError) fc.pre(false);
    throw error;
  }
}

test("a formula keeps its value through the normal form, printing and reading", () => {
  check(300, formula, points, (text, point) => {
    const value = sharpBall(written(text, point));
    expectInside(E.from(text), point, value);
  });
});

test("substituting and conjugating commute with evaluating", () => {
  check(100, formula, points, (text, point) => {
    const value = sharpBall(written(text, point));
    expectInside([E.substitute(text, { a: point.a }), E.conjugate(text)], point, [value, balls.conjugate(value)]);
  });
});

test("a derivative is the limit of difference quotients", () => {
  check(100, formula, points, (text, point) => {
    sharpBall(written(text, point));
    const [below, above] = ["-", "+"].map((sign) =>
      E.evaluate(text, { ...point, a: `${point.a} ${sign} 1e-20` }, { bits: 256 }),
    );
    const fine = ComplexBalls(256);
    const slope = fine.mul(fine.sub(above, below), "5e19");
    expectInside(
      E.derivative(text, "a"),
      point,
      balls.addError(slope, balls.abs(balls.mul(balls.add(balls.abs(slope), 1), "1e-20"))),
    );
  });
});

test("determinants, inverses, solutions and characteristic polynomials", () => {
  check(25, square(varied, 3), points, (A, point) => {
    expectInside(M.det(A), point, B.det(at(A, point)));
    expectInside(M.charpoly(A).coefficients[0], point, B.det(B.neg(at(A, point))));
    fc.pre(M.isInvertible(A));
    const b = A.map((_, k) => k + 1);
    expectInside(M.inverse(A), point, B.inverse(at(A, point)));
    expectInside(M.lu(A).solve(b), point, B.solve(at(A, point), b));
  });
});

test("exp(At)", () => {
  const timesT = (A) => A.map((row) => row.map((entry) => `(${entry})*t`));
  check(40, fc.oneof(square(linear, 2), square(integers, 3)), points, (A, point) =>
    expectInside(M.expm(A, "t"), point, B.expm(at(timesT(A), point))),
  );
});

test("eigenvalues and eigenvectors", () => {
  check(30, square(linear, 3), points, (A, point) => {
    const spaces = M.eigenvectors(A);
    const exact = matrices(QQbar).eigenvalues(at(A, point));
    const found = spaces.map(({ value, multiplicity }) =>
      exact.findIndex(
        (own) => own.multiplicity === multiplicity && balls.overlaps(E.evaluate(value, point), own.value),
      ),
    );
    expect(found.toSorted()).toEqual(exact.map((_, k) => k));
    for (const [k, { vectors }] of spaces.entries()) {
      for (const v of M.evaluate(M.toStrings(vectors), point)) {
        const residual = B.sub(B.mul(at(A, point), v), B.scale(v, exact[found[k]].value));
        expect(residual.every((entry) => balls.contains(entry, 0))).toBe(true);
      }
    }
  });
});

test("logarithms, roots and powers", () => {
  check(20, fc.oneof(square(linear, 2), square(integers, 3)), points, (A, point) => {
    fc.pre(M.isInvertible(A));
    const logarithm = matrices(QQbar).logm(at(A, point));
    expectInside(M.logm(A), point, logarithm);
    expectInside(M.sqrtm(A), point, B.expm(B.divide(logarithm, 2)));
    expectInside(M.pow(A, "t"), point, B.expm(B.scale(logarithm, point.t)));
  });
});

test("expm undoes logm exactly", () => {
  check(25, fc.oneof(square(linear, 2), square(integers, 4)), (A) => {
    if (M.isInvertible(A)) expect(M.toStrings(M.expm(M.logm(A)))).toEqual(M.toStrings(A));
    else expect(() => M.logm(A)).toThrow(NoSolutionError);
  });
});

test("potentials of gradients and of curls are found, in each kind of coordinates", () => {
  const factor = fc.constantFrom(
    "#",
    "#^2",
    "#^3",
    "exp(#)",
    "exp(-a*#)",
    "sin(#)",
    "cos(2*#)",
    "#*sin(#)",
    "exp(#)*cos(#)",
    "1",
    "1",
  );
  const product = fc.array(factor, { minLength: 3, maxLength: 3 });
  check(25, fc.constantFrom("cartesian", "cylindrical", "spherical"), product, product, (name, first, second) => {
    const { variables, grad, curl, div, potential, vectorPotential } = coordinates[name];
    const [f, g] = [first, second].map((parts) => parts.map((part, k) => part.replaceAll("#", variables[k])).join("*"));
    expect(M.isZero(grad(E.sub(potential(grad(E.add(f, g))), E.add(f, g))))).toBe(true);
    const F = curl([f, 0, g]);
    expect(E.isZero(div(F))).toBe(true);
    expect(M.equals(curl(vectorPotential(F)), F)).toBe(true);
  });
});
