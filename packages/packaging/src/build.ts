import { rmSync } from "node:fs";
import { writeCommand, writeRegExpEngine } from "./bundled.js";
import { writeDeclarations } from "./declarations.js";
import { DIST } from "./entries.js";
import { writeModules } from "./modules.js";
import { libraryProgram } from "./program.js";

rmSync(DIST, { recursive: true, force: true });
const program = libraryProgram();
writeModules(program);
writeDeclarations(program);
await writeRegExpEngine();
await writeCommand();
