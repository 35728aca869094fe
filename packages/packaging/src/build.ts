import { rmSync } from "node:fs";
import { writeDeclarations } from "./declarations.js";
import { DIST } from "./entries.js";
import { writeModules } from "./modules.js";
import { writeVendored } from "./vendor.js";

rmSync(DIST, { recursive: true, force: true });
await writeVendored();
await writeModules();
await writeDeclarations();
