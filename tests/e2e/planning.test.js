import { expect, onTestFinished, test } from "vitest";
import { useGitHub } from "../support/fake-github.js";
import { PLUGIN } from "../support/paths.js";
import { useHosts } from "../support/real-hosts.js";
import { sandbox } from "../support/sandbox.js";
import { startModel } from "../support/scripted-model.js";
import { cliIn } from "../support/skill-reader.js";

const PRD_FILE = ".claude/prds/sums.prd.md";
const PLAN_FILE = ".claude/plans/add.plan.md";
const REVIEW_FILE = ".claude/reviews/add.review.md";
const TEMPLATE = ".github/PULL_REQUEST_TEMPLATE.md";

const PRD = `# Sums
## Problem
It's "slow": $5 a time, and \`$(date)\` stays text; so do {"a": 1} and <b>.
## Delivery Milestones
| # | Milestone | Outcome | Status | Plan |
|---|---|---|---|---|
| 1 | Add | Sums \\| totals | pending | - |
| 2 | Subtract | Differences | pending | - |
`;
const PLAN =
  "# Add\n## Tasks\n- [ ] T1: Add sum\n## Validation\n```sh\nnode sum.js\n```\n## Acceptance\n- [ ] It adds\n";

const withInput = (command, text) => `${command} <<'END_OF_DOCUMENT'\n${text}END_OF_DOCUMENT`;

test("through the real claude and gh: a PRD, a plan, the loop, a review and a pull request", async () => {
  const world = sandbox({ files: { [TEMPLATE]: "## Why\n" } });
  const repository = (await useGitHub(world)).addRepository("octo/widget");
  // Git turns the plain URL into a folder, in which gh would see no repository. A user name keeps it a URL.
  world.git("remote", "add", "origin", `${repository.url.replace("//", "//octo@")}.git`);
  world.git("remote", "set-url", "--push", "origin", `${repository.url}.git`);
  world.git("switch", "--quiet", "--create", "sums");
  let stage;
  let seen;
  const model = await startModel(({ prompt, turn, tools, results }) => {
    if (prompt.includes("pawl.cjs")) {
      seen = results;
      const step = stage(cliIn(prompt))[results.length];
      return typeof step === "string" ? { shell: step } : (step ?? { text: "Done." });
    }
    if (!tools.includes("Write")) return { answer: { tasks: [] } };
    if (turn === 0) return { write: { path: world.path("sum.js"), content: "exports.sum = (a, b) => a + b;\n" } };
    return { answer: { task_id: "T1", status: "done", summary: "Added" } };
  });
  onTestFinished(model.close);
  useHosts(world, model, ["claude"]);
  world.env.no_proxy = "127.0.0.1";

  /** A new conversation, in which only the command's own `allowed-tools` approve anything. */
  async function converse(command, steps) {
    stage = steps;
    const flags = ["--plugin-dir", PLUGIN, "--permission-mode", "default", "--output-format", "json"];
    const { json } = await world.exec("claude", ["-p", command, ...flags]);
    expect(json.permission_denials, seen?.join("\n")).toEqual([]);
    return seen;
  }

  const [followed] = await converse("/prp-prd it's sums", (pawl) => [
    { tool: "Read", input: { file_path: `${PLUGIN}/commands/plan-prd.md` } },
    withInput(`${pawl} prd write prd sums`, PRD),
  ]);
  expect(followed).toContain("name: plan-prd");
  expect(world.read(PRD_FILE)).toBe(PRD);

  const [next] = await converse(`/pawl:plan ${PRD_FILE}`, (pawl) => [
    `${pawl} prd next ${PRD_FILE} --json`,
    withInput(`${pawl} prd write plan add`, PLAN),
    `${pawl} prd start ${PRD_FILE} 1 --plan ${PLAN_FILE}`,
  ]);
  expect(JSON.parse(next)).toEqual({ milestone: { number: 1, name: "Add", status: "pending" } });
  const started = PRD.replace("pending | -", `in-progress | [${PLAN_FILE}](../plans/add.plan.md)`);
  expect(world.read(PRD_FILE)).toBe(started);

  await converse(`/prp-implement ${PLAN_FILE}`, (pawl) => [
    `${pawl} loop ${PLAN_FILE} --detach`,
    `${pawl} wait --timeout 100s`,
  ]);
  expect(world.read(PLAN_FILE)).toBe(PLAN.replace("[ ] T1", "[x] T1"));
  expect(world.git("show", "HEAD:sum.js")).toContain("a + b");

  const [verified] = await converse("/pawl:code-review", (pawl) => [
    `${pawl} verify ${PLAN_FILE}`,
    withInput(`${pawl} prd write review add`, "# Review\nApprove.\n"),
  ]);
  expect(verified).toMatch(/passed +node sum\.js/);

  world.git("add", "--all");
  world.git("commit", "--quiet", "--message", "Add the documents");
  const [related] = await converse("/pawl:pr", (pawl) => [
    `${pawl} prd related --json`,
    `${pawl} prd complete ${PRD_FILE} 1`,
    `git commit -m 'Complete the milestone' -- ${PRD_FILE}`,
    "git push -u origin HEAD",
    withInput("gh pr create --base main --title 'Add sum' --body-file -", `## Why\nSee ${PLAN_FILE}\n`),
  ]);
  expect(JSON.parse(related)).toMatchObject({
    prds: [PRD_FILE],
    plans: [PLAN_FILE],
    reviews: [REVIEW_FILE],
    templates: [TEMPLATE],
  });
  expect(world.git("show", `origin/sums:${PRD_FILE}`)).toBe(started.replace("in-progress", "complete").trimEnd());
  expect(repository.items, seen.at(-1)).toMatchObject([{ title: "Add sum", body: `## Why\nSee ${PLAN_FILE}\n` }]);
}, 480_000);
