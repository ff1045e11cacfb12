import type * as MagicString from "magic-string";
import type * as Parser from "oxc-parser";
import type * as Walker from "oxc-walker";
import { loadPeers } from "./packages.js";

/** The optional peers that every host needs. */
export const COMPILER_PEERS = ["oxc-parser", "oxc-walker", "magic-string"];

type Peers = [typeof Parser, typeof Walker, typeof MagicString];

let loaded: Peers | undefined;

/** For Node's hooks thread, where `require` cannot load an ES module. */
export async function importPeers(): Promise<void> {
  loaded = await Promise.all([import("oxc-parser"), import("oxc-walker"), import("magic-string")]);
}

/** On first use, so that a host can first name all that it lacks in one message. */
function peers(): Peers {
  return (loaded ??= loadPeers<Peers>(...COMPILER_PEERS));
}

export const parser = (): typeof Parser => peers()[0];
export const walker = (): typeof Walker => peers()[1];
export const magicString = (): typeof MagicString => peers()[2];
