import { expect, onTestFinished, test } from "vitest";
import { installPlugin } from "../support/install-plugin.js";
import { useHosts } from "../support/real-hosts.js";
import { startModel } from "../support/scripted-model.js";
import { commandIn } from "../support/skill-reader.js";
import { answerTo, fixMessage, project } from "../workflows/santa/project.js";

const isReview = ({ prompt }) => prompt.includes("## Rubric");
const review = ({ prompt }) => ({ answer: answerTo(prompt, /^\+BUG/m.test(prompt) ? ["app.js:1: has a bug"] : []) });

async function buggyProject(hosts, script) {
  const world = project();
  world.write("app.js", "BUG\n");
  const model = await startModel((request) => script(request, world));
  onTestFinished(model.close);
  useHosts(world, model, hosts);
  return { world, model };
}

/** Follows the skill with the very commands that it gives, so those must be the ones that it has approved. */
function converse({ prompt, results }, world) {
  const command = (words) => ({ shell: commandIn(prompt, words) });
  const last = results.at(-1) ?? "";
  if (results.length === 0 || last.includes("has been updated")) return command("santa review");
  if (last.includes(": running;")) return command("wait");
  if (last.includes("NAUGHTY in round 1")) return { tool: "Read", input: { file_path: world.path("app.js") } };
  if (last.includes("BUG")) return { write: { path: world.path("app.js"), content: "fixed\n" } };
  return last.includes("NICE in round 2 of 3.") ? command("santa push") : { text: last };
}

test("bare /santa-loop, after a real install, takes a change from NAUGHTY to pushed", async () => {
  const { world, model } = await buggyProject(["claude"], (request, world) =>
    isReview(request) ? review(request) : converse(request, world),
  );
  await installPlugin(world);
  const flags = ["--permission-mode", "acceptEdits", "--output-format", "json"];
  const { json } = await world.exec("claude", ["-p", "/santa-loop", ...flags]);

  expect(json.permission_denials).toEqual([]);
  expect(json.result).toContain("to origin/main");
  expect(world.origin("log", "--format=%s", "main")).toBe(`${fixMessage(1)}\nStart`);
  expect(world.origin("show", "main:app.js")).toBe("fixed");
  expect(model.requests.filter(isReview).map((request) => request.model)).toEqual(
    Array(4).fill(expect.stringContaining("opus")),
  );
});

test.each(["codex", "gemini"])("real %s is reviewer B, and its FAIL alone is NAUGHTY", async (backend) => {
  const { world } = await buggyProject(["claude", backend], (request) =>
    request.wire === backend ? review(request) : { answer: answerTo(request.prompt) },
  );
  const { code, json } = await world.santa("review", "--json");

  expect(code, json.summary).toBe(1);
  expect(json.result.reviewers).toMatchObject([
    { backend: "claude", model: expect.stringContaining("opus"), verdict: "PASS" },
    { backend, verdict: "FAIL" },
  ]);
  expect(json.result).toMatchObject({ issues: [{ foundBy: ["B"] }], warnings: [] });
});

test("pawl santa run has the real claude fix the change, and pushes it", async () => {
  const { world } = await buggyProject(["claude"], (request, { path }) => {
    if (isReview(request)) return review(request);
    return [
      { tool: "Read", input: { file_path: path("app.js") } },
      { write: { path: path("app.js"), content: "fixed\n" } },
      { answer: { summary: "Fixed." } },
    ][request.turn];
  });
  const { code, stdout, stderr } = await world.santa("run");

  expect(code, stdout + stderr).toBe(0);
  expect(world.origin("show", "main:app.js")).toBe("fixed");
});
