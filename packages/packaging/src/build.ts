import { rmSync } from "node:fs";
import { bundle } from "./bundle.js";
import { writeDeclarations } from "./declarations.js";
import { DIST } from "./entries.js";

rmSync(DIST, { recursive: true, force: true });
await bundle();
writeDeclarations();
