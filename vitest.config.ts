import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["packages/*/test/**/*.test.ts", "profiles/test/**/*.test.ts", "conformance/test/**/*.test.ts"],
    setupFiles: ["conformance/test/seed.ts"],
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
});
