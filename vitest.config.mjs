import { defineConfig } from "vitest/config";

// Generous limits: tests that run tclsh, gp or a browser share a small machine. No test measures speed.
const limits = { testTimeout: 120_000, hookTimeout: 300_000 };

export default defineConfig({
  test: {
    projects: [
      { test: { name: "unit", include: ["{packages,apps}/*/test/**/*.test.ts"], ...limits } },
      { test: { name: "end-to-end", include: ["test/*.test.ts"], ...limits } },
    ],
  },
});
