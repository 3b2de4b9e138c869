import { onTestFinished } from "vitest";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";
import { call } from "./call.js";

/** A world with one real CLI, whose model takes the given steps in turn and then repeats the last. */
export async function realHost(backend, steps) {
  const world = sandbox();
  const model = await startModel(({ turn }) => {
    const step = steps[Math.min(turn, steps.length - 1)];
    return typeof step === "function" ? step() : step;
  });
  onTestFinished(() => model.close());
  useHosts(world, model, [backend]);
  return { world, model, ask: (fields, context) => call(world, { backend, ...fields }, context) };
}
