import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import koffi from "koffi";
import { afterAll, afterEach, describe, expect, test, vi } from "vitest";
import { hasProgram } from "../../../tooling/oracles.mjs";
import { mapped, randomMatrix, ratio, symmetrized, times } from "../support.ts";
import { LIBRARIES } from "./libraries.mjs";

const folder = mkdtempSync(join(tmpdir(), "blas-"));
afterAll(() => rmSync(folder, { recursive: true }));
afterEach(() => {
  vi.doUnmock("koffi");
});

/** The engine is a state of the package, so each test that changes it loads the package afresh. */
async function freshPackage() {
  vi.resetModules();
  return { ...(await import("../../src/index.ts")), ...(await import("../../src/native/index.ts")) };
}

let compiled = 0;
function smallBlas(...definitions) {
  const path = join(folder, `libsmall${compiled++}.so`);
  const source = fileURLToPath(new URL("small-blas.c", import.meta.url));
  execFileSync("cc", ["-shared", "-fPIC", ...definitions.map((text) => `-D${text}`), "-o", path, source]);
  return path;
}

function expectRightProduct(la, n = 70) {
  const A = randomMatrix(n, n);
  expect(ratio(la.matmul(A, A), times(A, A))).toBeLessThan(2);
}

async function expectRefusal(la, path, message) {
  const before = la.kernelInfo();
  await expect(la.useSystemBlas(path)).rejects.toMatchObject({
    code: "unsupported",
    message: expect.stringMatching(message),
  });
  expect(la.kernelInfo()).toEqual(before);
  expectRightProduct(la);
}

describe.skipIf(!hasProgram("cc"))("a library that we compile", () => {
  test("gets the large products and none of the small ones", async () => {
    const [la, path] = [await freshPackage(), smallBlas()];
    expect(await la.useSystemBlas(path)).toEqual({ engine: "native", threads: 1, library: path });
    expect(await la.setThreads(2)).toBe(1);
    const count = koffi.load(path).func("int call_count()");
    const callsIn = (work) => -count() + (work() && count());
    const [small, large] = [symmetrized(randomMatrix(12, 12)), symmetrized(randomMatrix(130, 130))];
    for (const job of [(A) => la.matmul(A, A), (A) => la.solve(A, A[0]), la.qr, la.svd, la.eigh, la.hessenberg]) {
      expect(callsIn(() => job(small))).toBe(0);
      expect(callsIn(() => job(large))).toBeGreaterThan(0);
    }
    await expectRefusal(la, smallBlas("SUM=float"), /computes wrongly/);
  });

  test("gets those of complex and of sparse matrices too", async () => {
    const [la, path] = [await freshPackage(), smallBlas()];
    const sparse = await import("../../../math-sparse/src/index.ts");
    await la.useSystemBlas(path);
    const count = koffi.load(path).func("int call_count()");
    const A = randomMatrix(110, 110);
    const Z = mapped(A, (x, i, j) => ({ re: x + A[j][i] + (i === j ? 200 : 0), im: x - A[j][i] }));
    const [b, general, definite] = [A[0], sparse.fromDense(A), sparse.fromDense(Z)];
    const jobs = [
      ...[la.qr, la.svd, la.eigh, la.cholesky, la.hessenberg].map((decompose) => () => decompose(Z)),
      () => la.matmul(Z, Z),
      () => la.solve(Z, b),
      () => sparse.solve(general, b),
      () => sparse.cholesky(definite),
      () => sparse.leastSquares(sparse.fromDense(randomMatrix(240, 160)), randomMatrix(1, 240)[0]),
    ];
    const reached = jobs.map((job) => count() < (job() && count()));
    expect(reached).toEqual(jobs.map(() => true));
  });

  test.each([
    ["INTEGER=long long", /has 64-bit integers/],
    ["NAME(routine)=routine##_64_", /has 64-bit integers/],
    ["NO_SYMV", /lacks the BLAS routine dsymv/],
    ["SUM=float", /dgemm computes wrongly/],
    ["GEMM_FAULT=if (*k > 256) c[*m - 1] += 1", /dgemm computes wrongly/],
    ["GEMM_FAULT=if (*aForm != *bForm) c[0] = 0.0 / 0.0", /dgemm computes wrongly: it gave NaN/],
    ["GEMM_FAULT=c[*m] = 0", /dgemm computes wrongly/],
    ["GEMV_FAULT=if (*yStep > 1) y[1] = 0", /dgemv computes wrongly/],
    ["TRIANGLE=<", /dsymv computes wrongly/],
  ])("is refused with %s", async (fault, message) => {
    await expectRefusal(await freshPackage(), smallBlas(fault), message);
  });
});

test("a path that is no library gets an error that says what to install", async () => {
  const la = await freshPackage();
  writeFileSync(join(folder, "text.so"), "no library");
  for (const name of ["missing.so", "text.so"]) {
    await expectRefusal(la, join(folder, name), new RegExp(`${name} cannot be loaded.*Install OpenBLAS`));
  }
  for (const path of [7, "", null, { path: "x" }]) {
    await expect(la.useSystemBlas(path)).rejects.toMatchObject({ code: "type" });
  }
});

test("so does a machine without a library", async () => {
  vi.doMock("koffi", () => ({ default: { load: (name) => koffi.load(join(folder, name)) } }));
  await expectRefusal(await freshPackage(), undefined, /found no BLAS library.*Install OpenBLAS/);
});

test("so does an install without koffi", async () => {
  vi.doMock("koffi", () => Promise.reject(new Error("Cannot find package 'koffi'")));
  await expectRefusal(await freshPackage(), undefined, /npm install koffi/);
});

test.skipIf(LIBRARIES.length === 0)("a library is found without a path", async () => {
  expect((await (await freshPackage()).useSystemBlas()).engine).toBe("native");
});

describe.each(LIBRARIES)("%s", (name, path) => {
  test("takes over the threads, and follows the memory as it grows", async () => {
    const la = await freshPackage();
    await la.setThreads(2);
    expectRightProduct(la);
    const info = await la.useSystemBlas(path);
    expect(info).toEqual({ engine: "native", threads: 2, library: expect.stringMatching(`^${name} \\d`) });
    for (const n of [40, 330]) expectRightProduct(la, n);
    expect(await la.setThreads(1)).toBe(1);
    expect(la.kernelInfo()).toEqual({ ...info, threads: 1 });
  });

  test("works on the JavaScript engine, whose memory moves", async () => {
    const la = await freshPackage();
    const { javaScriptEngine } = await import("../../src/dense/engine.ts");
    await la.useSystemBlas(path);
    (await import("../../src/dense/workspace.ts")).pinEngine(javaScriptEngine());
    for (const n of [40, 250]) expectRightProduct(la, n);
  });
});
