import { rmSync } from "node:fs";
import { writeCommand } from "./command.js";
import { writeDeclarations } from "./declarations.js";
import { DIST } from "./entries.js";
import { writeModules } from "./modules.js";

rmSync(DIST, { recursive: true, force: true });
await writeModules();
await writeDeclarations();
await writeCommand();
