import { resolve } from "node:path";
import webpack from "webpack";

webpack({ mode: "production", entry: "./entry.js", output: { path: resolve("webpack-output") } }, (error, stats) => {
  if (error || stats.hasErrors()) throw error ?? new Error(stats.toString("errors-only"));
});
