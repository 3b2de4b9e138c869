import fs from "node:fs";
import path from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";

const EXAMPLE = path.join(import.meta.dirname, "../../examples/rfc");
const RIVALS = { money: "shipping", shipping: "money", tax: "discount", discount: "tax" };

/** On the first pass, money and shipping choose the same command, and tax and discount write the same line. */
function movesOf(id, pass, deps) {
  const command = pass === 1 && ["money", "shipping"].includes(id) ? "cost" : id;
  const source = `${deps.map((dep) => `import "./${dep}.mjs";\n`).join("")}export const command = "${command}";\n`;
  const features = pass === 1 ? `- ${id}\n` : "- discount\n- tax\n";
  const files = {
    [`src/${id}.mjs`]: source,
    ...(deps.includes("money") && { "FEATURES.md": `# Features\n${features}` }),
  };
  return Object.entries(files).flatMap(([file, content]) => [
    ...(pass > 1 || file === "FEATURES.md" ? [{ tool: "Read", input: { file_path: file } }] : []),
    { write: { path: file, content } },
  ]);
}

test("the real claude lands a diamond, a conflict and two units that fail together, and the base never breaks", async () => {
  const files = Object.fromEntries(
    fs.readdirSync(EXAMPLE).map((name) => [name, fs.readFileSync(path.join(EXAMPLE, name))]),
  );
  const { units } = JSON.parse(files["plan.json"]);
  const world = sandbox({ files });
  const begun = new Set();
  const model = await startModel(async ({ prompt, turn }) => {
    const [, id, stage, pass] = /Unit (\S+): (\S+), pass (\d)/.exec(prompt);
    if (stage !== "implement") return { answer: { findings: [] } };
    // Rivals clash only if each has its worktree before the other lands.
    begun.add(id);
    if (id in RIVALS) await vi.waitUntil(() => begun.has(RIVALS[id]), { timeout: 200_000 });
    return (
      movesOf(id, Number(pass), units.find((unit) => unit.id === id).deps)[turn] ?? { answer: { summary: "Built." } }
    );
  });
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  const { code, stderr, json } = await world.pawl("rfc", "run", "plan.json", "--check", "node check.mjs", "--json");

  expect(code, stderr).toBe(0);
  expect(json.result.units.flatMap(({ reasons }) => reasons).sort()).toEqual([
    expect.stringContaining("`node check.mjs` exited"),
    expect.stringContaining("FEATURES.md"),
  ]);
  expect(model.requests.some(({ prompt }) => prompt.includes('both answer to "cost"'))).toBe(true);
  expect(world.read("FEATURES.md")).toBe("# Features\n- discount\n- tax\n");
  expect(fs.readdirSync(world.path("src"))).toHaveLength(5);
  const tips = world.git("reflog", "--format=%H", "main").split("\n");
  expect(tips.length).toBeGreaterThan(4);
  for (const tip of tips) {
    world.git("checkout", "--quiet", "--detach", tip);
    expect((await world.exec("node", ["check.mjs"])).code).toBe(0);
  }
}, 240_000);
