// The second copy in the two-copy suites: the last release under test:released, and else today's build again.
import { inject } from "vitest";
import { root } from "../support/project.js";

declare module "vitest" {
  interface ProvidedContext {
    /** The folder of the last release, in the project that builds it. */
    release?: string;
  }
}

const release = inject("release");

export const otherCopy = {
  isRelease: release !== undefined,
  folder: release ?? root,
  /** Keeps the two runs of a suite out of each other's projects. */
  name: release === undefined ? "copies" : "released-copies",
};
