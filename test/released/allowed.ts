// Every way in which today's package may differ from the last release. Each entry must explain
// at least one difference, and the list is emptied when a release is made.
import type { Allowed } from "./verdict.js";

export const allowed: readonly Allowed[] = [];
