/** The two tables, on the modules that the importer's configuration resolves. */
import * as main from "@cbor-profiles/cbor";
import * as ready from "@cbor-profiles/cbor/tags";
import * as cddl from "@cbor-profiles/cddl";
import * as cose from "@cbor-profiles/cose";
import * as edn from "@cbor-profiles/edn";
import { type Call, callTable } from "./calls.js";
import { type OptionSamples, optionTable } from "./options.js";

export const CALLS: Record<string, Call> = callTable({ main, edn, cose, cddl });
export const OPTIONS: Record<string, OptionSamples> = optionTable(main, ready);
export const ALL_PROFILES = OPTIONS.profile.samples as main.ProfileName[];
