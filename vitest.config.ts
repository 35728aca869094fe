import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const SWEEPS = ["**/test/*.sweep.test.ts"];
const ON_THE_BUILD = ["packages/{cli,packaging,playground}/test/*.test.ts"];
const ALL = ["{packages/*,profiles,conformance}/test/*.test.ts"];

export default defineConfig({
  test: {
    projects: [
      // Loading the source takes longer than most files' tests, so the files share it.
      { extends: true, test: { name: "source", include: ALL, exclude: [...ON_THE_BUILD, ...SWEEPS], isolate: false } },
      { extends: true, test: { name: "built", include: ON_THE_BUILD, exclude: SWEEPS } },
      { extends: true, test: { name: "sweeps", include: SWEEPS } },
    ],
    // The default leaves one core idle.
    maxWorkers: availableParallelism(),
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
