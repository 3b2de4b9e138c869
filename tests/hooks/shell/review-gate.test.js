import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { consult } from "../../../src/hooks/dispatch.ts";
import { reviewFile } from "../../../src/platform/review-hold.ts";
import { stageFile } from "../../../src/platform/stage-hold.ts";
import { writeState } from "../../../src/platform/state.ts";
import { hookWorld } from "../../support/hook-events.js";

const on = (branch) => `ref: refs/heads/${branch}\n`;

function repositories(profile = "minimal") {
  const files = { ".git/HEAD": on("held"), "other/.git/HEAD": on("held"), "stage/.git/pawl-stage": "" };
  const { root, bash } = hookWorld({ files, profile });
  const stage = path.join(root, "stage");
  writeState(reviewFile(root, "held"), { version: 1, hold: "The review is NAUGHTY." });
  writeState(stageFile(stage), { version: 1, verification: { verdict: "FAIL" } });
  return { root, stage, first: async (command) => (await consult(bash(command)))[0] };
}

test.each([
  "git push",
  "git push origin HEAD:main",
  "git push origin main refs/heads/held",
  "git push --all",
  'git push origin "$BRANCH"',
  "git checkout -b fresh && git push",
  "cd other && git -C .. push",
  "git -C stage push origin main",
  "gh repo create me/x --public --source stage --push",
])("%s is held", async (command) => {
  expect(await repositories().first(command)).toMatchObject({ id: "pre:bash:review-gate", kind: "block" });
});

test.each([
  "git push origin main",
  "git push origin main:held",
  "git push origin :held",
  "git push --dry-run",
  "git switch main && git push",
  "cd other && git push",
  "git stash push",
  "echo git push",
  "gh repo create me/x --source stage",
])("%s sends nothing that is held", async (command) => {
  expect(await repositories().first(command)).toBeUndefined();
});

test("a stage that passed may be published", async () => {
  const { stage, first } = repositories();
  writeState(stageFile(stage), { version: 1, verification: { verdict: "PASS" } });
  expect(await first("cd stage && git push")).toBeUndefined();
});

test("a record that cannot be read blocks", async () => {
  const { root, first } = repositories();
  fs.writeFileSync(reviewFile(root, "main"), "{");
  expect(await first("git push origin main")).toMatchObject({
    kind: "block",
    reason: expect.stringContaining("damaged"),
  });
});

test("under strict, a push that may go ahead gets a reminder", async () => {
  const { first } = repositories("strict");
  expect(await first("git push origin main")).toMatchObject({ id: "pre:bash:git-push-reminder", kind: "warn" });
  expect(await first("git stash push")).toBeUndefined();
});
