import fs from "node:fs";
import { expect, onTestFinished, test } from "vitest";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const EXAMPLE = new URL("../../examples/pipeline/", import.meta.url);

async function project(script, files) {
  const model = await startModel(script);
  onTestFinished(model.close);
  const world = sandbox({ files });
  useHosts(world, model, ["claude"]);
  return { world, model };
}

test("through the real claude: the example plans, implements, cleans up and commits", async () => {
  const files = Object.fromEntries(
    fs.readdirSync(EXAMPLE).map((name) => [name, fs.readFileSync(new URL(name, EXAMPLE))]),
  );
  const { world } = await project(({ prompt, turn, tools }) => {
    if (!tools.includes("Write")) return { answer: { status: "done", answer: "Use one.js" } };
    const steps = prompt.includes("Use one.js")
      ? [
          { write: { path: world.path("one.js"), content: "export {};\n// debug\n" } },
          { answer: { status: "done", answer: "" } },
        ]
      : [
          { shell: "rm one.js" },
          { write: { path: world.path("one.js"), content: "export {};\n" } },
          { answer: { summary: "Tidied" } },
        ];
    return steps[turn];
  }, files);

  expect(await world.pawl("pipeline", "pipeline.yaml", "--feature", "one")).toMatchObject({ code: 0 });
  expect(world.git("show", "--format=%s", "--name-only")).toBe("Add one\n\nCHANGELOG.md\none.js");
  expect(world.git("show", "HEAD:one.js")).toBe("export {};");
});

test("through the real claude: a tool that is not listed does not exist, even if --allow approves it", async () => {
  const { world, model } = await project(
    ({ turn }) => (turn === 0 ? { shell: "touch hit" } : { answer: { status: "done", answer: "" } }),
    { "p.yaml": "steps:\n- prompt: Work\n  tools: [Read, Edit]" },
  );
  expect((await world.pawl("pipeline", "p.yaml", "--allow", "Bash")).code).toBe(0);
  const offered = model.requests[0].tools.filter((tool) => tool !== "DeferredToolPlaceholder");
  expect(offered.toSorted()).toEqual(["Edit", "Read", "StructuredOutput"]);
  expect(world.exists("hit")).toBe(false);
});
