import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "profiles/test/**/*.test.ts", "conformance/test/**/*.test.ts"],
    setupFiles: ["conformance/test/seed.ts"],
    // The built package runs as it is, since rewritten imports behave otherwise at the end of the stack.
    server: { deps: { external: [/\/dist\//] } },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    coverage: {
      include: ["packages/core/src/**", "profiles/src/**"],
      reporter: [["text", { skipFull: true }]],
      thresholds: {
        "packages/core/src/**": { lines: 97, branches: 95 },
        "profiles/src/**": { lines: 97, branches: 95 },
      },
    },
  },
});
