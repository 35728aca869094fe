import { execFileSync, spawnSync } from "node:child_process";

/** An interpreter that has cbor2, as Debian's python3-cbor2 gives it. */
export const PYTHON = ["/usr/bin/python3", "python3"].find(
  (path) => spawnSync(path, ["-c", "import cbor2"]).status === 0,
);

if (!PYTHON && process.env.REQUIRE_PYTHON) throw new Error("No Python with cbor2 was found");

/** The lines that a script prints. */
export const python = (script, input = "") =>
  execFileSync(PYTHON, ["-c", `import cbor2, sys\n${script}`], { input, encoding: "utf8", maxBuffer: 1 << 28 })
    .trim()
    .split("\n");
