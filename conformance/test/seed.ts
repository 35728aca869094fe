import fc from "fast-check";

fc.configureGlobal({ seed: 8949, numRuns: 300 });
