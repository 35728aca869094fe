/** Validates a command's input with the options that its flags give. */

import { requireConforming, resolveLimits } from "@cbor-profiles/cbor/internal";
import { DEFAULT_MAX_DEPTH, pipelineOf, wellFormed } from "@cbor-profiles/core";
import { type Flags, optionsOf } from "./flags.js";

export function requireConformingTo(flags: Flags, bytes: Uint8Array): void {
  requireConforming(bytes, { ...resolveLimits(optionsOf(flags)), extent: flags.sequence ? "sequence" : "one" });
}

export function requireWellFormed({ sequence, maxDepth = DEFAULT_MAX_DEPTH }: Flags, bytes: Uint8Array): void {
  requireConforming(bytes, { pipeline: pipelineOf(wellFormed), maxDepth, extent: sequence ? "sequence" : "one" });
}
