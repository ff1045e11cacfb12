import type { TestProject } from "vitest/node";
import { buildRelease, releaseFolder } from "./release.js";

export default async function setup(project: TestProject): Promise<void> {
  await buildRelease();
  project.provide("release", releaseFolder);
}
