import { build } from "vite";

const output = { entryFileNames: "main.mjs" };
await build({ logLevel: "error", build: { outDir: "vite-output", rolldownOptions: { input: "entry.js", output } } });
