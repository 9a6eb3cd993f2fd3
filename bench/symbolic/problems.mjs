// Each problem is an operation that both sides know, its input as text, and the symbols that are positive.
const matrix = (text) => text.split(";").map((row) => row.split(",").map((entry) => entry.trim()));

export const PROBLEMS = [
  { name: "eigenvalues of [[a, b], [c, d]]", operation: "eigenvalues", input: matrix("a, b; c, d") },
  {
    name: "modes of three masses on springs",
    operation: "eigenvectors",
    input: matrix("2*k/m, -k/m, 0; -k/m, 2*k/m, -k/m; 0, -k/m, 2*k/m"),
    positive: ["k", "m"],
  },
  {
    name: "Jordan form, order 4",
    operation: "jordan",
    input: matrix("5, 4, 2, 1; 0, 1, -1, -1; -1, -1, 3, 0; 1, 1, -1, 2"),
  },
  {
    name: "exp(At), damped oscillator",
    operation: "expm",
    input: matrix("0, t; -(a^2 + w^2)*t, -2*a*t"),
    positive: ["w"],
  },
  {
    name: "exp(At), coupled oscillators, order 4",
    operation: "expm",
    input: matrix("0, 0, t, 0; 0, 0, 0, t; -2*t, t, 0, 0; t, -2*t, 0, 0"),
  },
  {
    name: "nth power of a Markov chain",
    operation: "power",
    input: matrix("1 - p, p; q, 1 - q"),
    positive: ["p", "q"],
  },
  { name: "logarithm, order 3", operation: "logm", input: matrix("2, -1, 0; -1, 2, -1; 0, -1, 2") },
  {
    name: "inverse of sI − A, order 4",
    operation: "inverse",
    input: matrix("s, -1, 0, 0; k, s + c, -k, 0; 0, 0, s, -1; -k, 0, k, s"),
  },
  {
    name: "spherical Laplacian of an orbital",
    operation: "laplacian",
    input: "r^2*exp(-r/(3*a))*sin(theta)*cos(theta)*cos(phi)",
  },
  {
    name: "potential of a field",
    operation: "potential",
    input: ["2*x*y + exp(x)*sin(z)", "x^2 + z*cos(y*z)", "exp(x)*cos(z) + y*cos(y*z)"],
  },
];

/** Where the answers are compared. */
export const POINT = {
  a: "3/7",
  b: "5/3",
  c: "2/5",
  d: "11/4",
  k: "7/2",
  m: "4/3",
  n: "5",
  p: "1/5",
  q: "2/7",
  s: "7/5",
  t: "9/8",
  w: "6/5",
  r: "5/4",
  theta: "2/3",
  phi: "3/5",
  x: "1/3",
  y: "4/7",
  z: "8/5",
};
