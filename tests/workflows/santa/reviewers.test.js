import { expect, onTestFinished, test, vi } from "vitest";
import { nameOf } from "../../../src/engine/budget.ts";
import { Settings } from "../../../src/platform/settings.ts";
import { chooseReviewers } from "../../../src/workflows/santa/reviewers.ts";
import { sandbox } from "../../support/sandbox.js";

const first = { backend: "codex" };
const pair = { santa: { reviewers: ["claude:a", "claude:b"] } };

test.for([
  ["claude codex gemini", {}, {}, "claude:opus codex"],
  ["claude gemini", {}, {}, "claude:opus gemini"],
  ["claude", {}, {}, "claude:opus claude:opus"],
  ["claude codex", { reviewers: ["gemini:pro"] }, {}, "claude:opus gemini:pro"],
  ["claude codex", { first }, {}, "codex claude:opus"],
  ["opencode", { reviewers: ["opencode:ollama/q:7b"] }, {}, "opencode:ollama/q:7b opencode:ollama/q:7b"],
  ["opencode gemini", {}, { backend: "opencode", model: "a/b" }, "opencode:a/b gemini"],
  ["claude codex", {}, pair, "claude:a claude:b"],
  ["claude codex", { first }, pair, "codex claude:b"],
  ["claude gemini", { reviewers: ["gemini"] }, pair, "claude:a gemini"],
  // One that was named and is missing must stop the run, not be replaced by the other.
  ["gemini", { first, reviewers: ["gemini"] }, {}, "codex gemini"],
])("with %s installed, the request %j and the settings %j choose %s", ([installed, request, settings, chosen]) => {
  const world = sandbox({ git: false });
  for (const name of installed.split(" ")) world.write(name, "", { mode: 0o755 });
  vi.stubEnv("PATH", world.dir);
  onTestFinished(() => vi.unstubAllEnvs());
  const reviewers = chooseReviewers({ reviewers: [], ...request }, Settings.parse(settings));
  expect(reviewers.map(nameOf).join(" ")).toBe(chosen);
});
