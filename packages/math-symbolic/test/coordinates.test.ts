import { expect, test } from "vitest";
import { coordinates, NoSolutionError, ShapeError, UndecidedError } from "../src/index.ts";
import { E, M, text } from "./support.ts";

const { cartesian, polar, cylindrical, spherical } = coordinates;

test.each([
  [["r", "theta", "phi"], spherical.transformation, "1, r, r*sin(theta)"],
  [["u", "v"], ["a*cosh(u)*cos(v)", "a*sinh(u)*sin(v)"], "a*sqrt(sinh(u)^2 + sin(v)^2), a*sqrt(sinh(u)^2 + sin(v)^2)"],
  [
    ["s", "u"],
    ["sinh(u)/(cosh(u) - cos(s))", "sin(s)/(cosh(u) - cos(s))"],
    "1/(cosh(u) - cos(s)), 1/(cosh(u) - cos(s))",
  ],
  [["u", "v"], ["(R + r*cos(v))*cos(u)", "(R + r*cos(v))*sin(u)", "r*sin(v)"], "R + r*cos(v), r"],
])("the scale factors of %j in %j", (variables, transformation, expected) => {
  expect(text(coordinates(variables, transformation).scaleFactors)).toBe(expected);
});

test.each([
  ["cylindrical", cylindrical],
  ["spherical", spherical],
  ["left-handed spherical", coordinates(["r", "phi", "theta"], spherical.transformation)],
  ["parabolic", coordinates(["u", "v", "p"], ["u*v*cos(p)", "u*v*sin(p)", "(u^2 - v^2)/2"])],
])("the operators in %s coordinates agree with the Cartesian ones", (_, system) => {
  const [x, y, z] = system.transformation;
  const units = M.transpose(M.jacobian(system.transformation, system.variables)).map((row, k) =>
    M.divide(row, system.scaleFactors[k]),
  );
  const scalar = (f) => E.substitute(f, { x, y, z });
  const vector = (F) => M.mul(units, M.substitute(F, { x, y, z }));
  const [f, F] = ["x^2*y + z^3", ["y*z^2", "x^2", "x*z"]];
  expect(M.equals(system.grad(scalar(f)), vector(cartesian.grad(f)))).toBe(true);
  expect(E.equals(system.laplacian(scalar(f)), scalar(cartesian.laplacian(f)))).toBe(true);
  expect(E.equals(system.div(vector(F)), scalar(cartesian.div(F)))).toBe(true);
  expect(M.equals(system.curl(vector(F)), vector(cartesian.curl(F)))).toBe(true);
  expect(M.equals(system.laplacian(vector(F)), vector(cartesian.laplacian(F)))).toBe(true);
});

test("textbook results", () => {
  expect(String(spherical.laplacian("exp(-k*r)/r"))).toBe("k^2*exp(-k*r)/r");
  expect(String(spherical.laplacian("r^n"))).toBe("n*(n + 1)*r^(n - 2)");
  expect(text(polar.curl([0, "r"]))).toBe("2");
  expect(text(spherical.vectorPotential(["2*cos(theta)/r^3", "sin(theta)/r^3", 0]))).toBe("0, 0, sin(theta)/r^2");
  expect(text(cylindrical.vectorPotential([0, "1/r", 0]))).toBe("0, 0, -log(r)");
});

test.each([
  "1/sqrt(x^2 + y^2 + z^2)",
  "exp(x*y*z)",
  "x^y",
  "log(x^2 + y^2)",
  "tan(x)",
  "z*asin(x)",
  "x^(n + 1)",
  "log(x + sqrt(x^2 + 1))",
  "log(abs(x))",
])("%s is the potential of its gradient", (f) => {
  expect(String(cartesian.potential(cartesian.grad(f)))).toBe(String(E.from(f)));
});

test("there is none stays apart from cannot integrate", () => {
  expect(() => cartesian.potential(["y", "-x", 0])).toThrow(NoSolutionError);
  expect(() => cartesian.potential(["exp(x^2)", 0, 0])).toThrow(UndecidedError);
  expect(() => cartesian.vectorPotential(["x", 0, 0])).toThrow(NoSolutionError);
  expect(() => cartesian.vectorPotential(["exp(y^2 + z^2)", 0, 0])).toThrow(UndecidedError);
});

test("declarations", () => {
  expect(
    String(
      coordinates(["x"])
        .declare({ positive: ["x"] })
        .potential(["1/x"]),
    ),
  ).toBe("log(x)");
});

test("faults", () => {
  expect(() => coordinates(["u", "v"], ["u + v", "v"])).toThrow("not orthogonal");
  expect(() => coordinates(["u", "v"], ["u", 1])).toThrow("does not depend on v");
  expect(() => coordinates(["u", "u"])).toThrow("named twice");
  expect(() => spherical.div(["r"])).toThrow(ShapeError);
  expect(() => polar.vectorPotential([0, 0])).toThrow("needs 3 coordinates");
});
