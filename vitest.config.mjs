import { defineConfig } from "vitest/config";
import { LIBRARIES } from "./packages/math-linearalgebra/test/native/libraries.mjs";

// Generous limits: tests that run tclsh, gp or a browser share a small machine. No test measures speed.
const limits = { testTimeout: 120_000, hookTimeout: 300_000 };

/** The tests of all that computes with doubles, once more on a native library. */
const onLibrary = ([name, path]) => ({
  test: {
    name,
    include: ["packages/math-{linearalgebra,sparse,tensor}/test/**/*.test.ts"],
    exclude: ["packages/math-linearalgebra/test/native/**"],
    setupFiles: ["packages/math-linearalgebra/test/native/setup.ts"],
    env: { TEST_BLAS: path },
    ...limits,
  },
});

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{packages,apps}/*/test/**/*.test.ts"], ...limits } },
      { test: { name: "end-to-end", include: ["test/*.test.ts"], ...limits } },
      ...LIBRARIES.map(onLibrary),
    ],
  },
});
