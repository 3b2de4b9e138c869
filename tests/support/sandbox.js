import { onTestFinished } from "vitest";
import { createWorld } from "./world.js";

/** A world that lasts for one test. */
export function sandbox(options) {
  const world = createWorld(options);
  onTestFinished(() => world.dispose());
  return world;
}
