import fc from "fast-check";
import { expect, test } from "vitest";
import { fitEffort } from "../../src/backends/effort.ts";
import { resolveModelSettings } from "../../src/backends/model-settings.ts";
import { loopProject } from "../support/loop-project.js";

const LEVELS = ["none", "minimal", "low", "medium", "high", "xhigh", "max"];
const resolve = (modelID, desired, capabilities) =>
  resolveModelSettings({ providerID: "any", modelID, desired, capabilities });

test.each([
  ["claude-opus-4-6", "variant", "max", "max"],
  ["anthropic/claude-opus-4.6", "variant", "xhigh", "high"],
  ["us.anthropic.claude-opus-4-7-v1:0", "variant", "xhigh", "xhigh"],
  ["claude-opus-4-20250514", "variant", "max", "high"],
  ["claude-haiku-4-5", "variant", "max", "high"],
  ["claude-haiku-4-5", "variant", "minimal", undefined],
  ["claude-opus-5-5", "reasoningEffort", "high", undefined],
  ["gpt-5.4", "reasoningEffort", "max", "xhigh"],
  ["gpt-5.4", "variant", "max", "max"],
  ["gpt-5.6-terra", "reasoningEffort", "max", "max"],
  ["gpt-6.2-sol", "reasoningEffort", "max", "max"],
  ["gpt-6-astra", "reasoningEffort", "none", undefined],
  ["gpt-5.5-pro", "reasoningEffort", "low", undefined],
  ["gpt-5.1", "reasoningEffort", "minimal", "none"],
  ["gpt-5-2025-08-07", "reasoningEffort", "xhigh", "high"],
  ["o3-mini", "reasoningEffort", "xhigh", "high"],
  ["gpt-4o", "variant", "max", "high"],
])("%s takes the %s %s as %s", (model, field, from, to) => {
  const changes = from === to ? [] : [{ field, from, to, reason: "unsupported-by-model-family" }];
  expect(resolve(model, { [field]: from })).toEqual({ [field]: to, changes });
});

test("an unknown family gets nothing", () => {
  expect(resolve("mystery", { variant: "high" })).toEqual({
    changes: [{ field: "variant", from: "high", reason: "unknown-model-family" }],
  });
});

test("the host's metadata wins, names of its own included, and letter case is no change", () => {
  expect(resolve("mystery", { variant: "FAST" }, { variants: ["fast"] })).toEqual({ variant: "fast", changes: [] });
  expect(resolve("claude-opus-4-6", { variant: "max" }, { variants: ["low"] }).changes).toEqual([
    { field: "variant", from: "max", to: "low", reason: "unsupported-by-model-metadata" },
  ]);
});

test("the result is always the highest supported level that is no higher than desired", () => {
  fc.assert(
    fc.property(fc.constantFrom(...LEVELS), fc.shuffledSubarray(LEVELS), (variant, variants) => {
      const best = LEVELS.slice(0, LEVELS.indexOf(variant) + 1).findLast((level) => variants.includes(level));
      expect(resolve("gpt-5", { variant }, { variants }).variant).toBe(best);
    }),
  );
});

test.each([
  ["claude", undefined, "none", undefined],
  ["claude", "opus", "xhigh", "xhigh"],
  ["claude", "haiku", "max", "high"],
  ["codex", undefined, "max", "max"],
  ["codex", "gpt-5.1", "max", "high"],
  ["gemini", "gemini-2.5-pro", "high", undefined],
  ["opencode", "moonshot/Kimi-K2.5", "max", "medium"],
])("on %s with the model %s, --effort %s is %s", (backend, model, effort, expected) => {
  expect(
    fitEffort({ backend, model, effort }, [{ match: "kimi-k2.5", variant: ["medium"], reasoningEffort: [] }]).effort,
  ).toBe(expected);
});

test("a run passes the lowered effort on, and says so once", async () => {
  const world = loopProject();
  const { stderr } = await world.loop("--model", "haiku", "--effort", "max");
  expect(world.agent.calls.map(({ args }) => args.includes("--effort=high"))).toEqual([true, true]);
  expect(stderr.match(/lowered to high/g)).toHaveLength(1);
});
