import fs from "node:fs";
import path from "node:path";
import { localProject, SIGNAL } from "../support/continuous-project.js";
import { fakeAgent } from "../support/fake-agent.js";
import { useGitHub } from "../support/fake-github.js";
import { CHECK, loopProject, task } from "../support/loop-project.js";
import { rfcProject, unit } from "../support/rfc-project.js";
import { sandbox } from "../support/sandbox.js";
import { agents, project as santaProject } from "../workflows/santa/project.js";

function scripted(files, script) {
  const world = sandbox({ files: { "README.md": "# Sample\n", ...files } });
  fakeAgent(world, script);
  return world;
}

const committed = (world, file) => world.git("log", "--format=%s", "HEAD", "--", file).split("\n").filter(Boolean);
const stageOf = (world) => path.join(world.base, "stage");

/**
 * `create` makes a project whose agent does the job well. `isDone` looks for the job's result.
 * `traits` say which faults apply: "agent" calls one, "commits" makes commits, "clean" starts only on a clean tree.
 */
export const WORKFLOWS = {
  loop: {
    traits: ["agent", "commits"],
    create: () => loopProject({ tasks: [task("T1")] }),
    args: () => ["loop", ...CHECK, "--no-review", "--attempts=1"],
    isDone: (world) => world.statuses()[0] === "done" && committed(world, "T1.txt").length === 1,
  },
  "santa run": {
    traits: ["agent", "commits"],
    create() {
      const world = santaProject({ files: { "README.md": "# Sample\n", "app.js": "start\n" } });
      agents(world, ({ access, honest, write }) =>
        access === "write" ? (write("app.js", "fixed\n") ?? { summary: "Fixed." }) : honest(),
      );
      return world;
    },
    edit: (world) => world.write("app.js", "BUG\n"),
    args: () => ["santa", "run"],
    isDone: (world) => world.origin("show", "main:app.js") === "fixed",
  },
  pipeline: {
    traits: ["agent", "commits"],
    create: () =>
      scripted({ "p.yaml": "steps:\n- prompt: Write\n- commit: Work" }, ({ write }) => {
        write("a.txt", "fine\n");
        return { status: "done", answer: "Wrote it" };
      }),
    args: () => ["pipeline", "p.yaml", ...CHECK],
    isDone: (world) => committed(world, "a.txt").length === 1,
  },
  desloppify: {
    traits: ["agent"],
    create: () => scripted({}, ({ write }) => write("a.txt", "new\n") ?? { summary: "Removed debug output" }),
    edit: (world) => world.write("a.txt", "new\ndebug\n"),
    args: () => ["desloppify", ...CHECK],
    isDone: (world) => world.read("a.txt") === "new\n",
  },
  infinite: {
    traits: ["agent"],
    create: () =>
      scripted({ "spec.md": "A poem.", "out/p7.txt": "old poem" }, ({ prompt, access, write }) => {
        if (access === "none") return { directions: [`idea ${process.pid}`] };
        const name = /`(p\d+\.txt)`/.exec(prompt)[1];
        write(name, `poem ${name}`);
        return { summary: "Done." };
      }),
    args: () => ["infinite", "spec.md", "out", "1"],
    isDone: (world) => world.read("out/p7.txt") === "old poem" && world.read("out/p8.txt") === "poem p8.txt",
  },
  continuous: {
    traits: ["agent", "commits", "clean"],
    create: () =>
      localProject(({ write }, signal) => {
        write("step.txt", "fine\n");
        return { status: "done", subject: "Add a step", summary: "A step.", completion_signal: signal };
      }, SIGNAL),
    args: (world) =>
      world.args("--disable-branches", "--completion-threshold=1", "-m3").filter((word) => word !== "--json"),
    isDone: (world) => committed(world, "step.txt").length === 1,
  },
  rfc: {
    traits: ["agent", "commits", "clean"],
    create: () => rfcProject([unit("a")]),
    args: () => ["rfc", "run", "plan.json", ...CHECK],
    isDone: (world) => committed(world, "a.txt").length === 1,
  },
  triage: {
    traits: ["agent"],
    async create() {
      const world = scripted({}, () => ({
        ...{ summary: "A typo.", verdict: "CONFIRMED_BUG", expected: "A title.", actual: "None.", severity: "high" },
        ...{ reproduction: "Read it.", rootCause: "Haste.", affectedFiles: ["README.md"], suggestedFix: "Add one." },
        ...{ fixCommit: "", recommendation: "Fix it." },
        evidence: [{ claim: "No title.", source: "commit", path: "README.md", start: 1, end: 1, quote: "# Sample" }],
      }));
      (await useGitHub(world)).addRepository("octo/widget").addIssue({ labels: ["bug"] });
      return world;
    },
    args: () => ["triage", "octo/widget"],
    isDone(world, { json }) {
      const reports = path.join(json.folder, "reports");
      return fs.readdirSync(reports).some((name) => world.read(path.join(reports, name)).includes("Haste."));
    },
  },
  team: {
    traits: ["agent"],
    create: () =>
      scripted({ "agents/a.md": "Role A.", "agents/b.md": "Role B." }, () => ({
        report: "Looked closely",
        agreements: ["Both agree"],
        conflicts: [],
        nextSteps: [],
      })),
    args: () => ["team", "run", "1", "--task", "Look"],
    isDone: (_, { stdout }) => stdout.includes("Looked closely") && stdout.includes("Both agree"),
  },
  claw: {
    traits: ["agent"],
    create: () => scripted({}, () => "pong"),
    args: () => ["claw", "ping"],
    isDone: (world) => world.read(path.join(world.home, ".claude/claw/default.md")).includes("pong"),
  },
  delegate: {
    traits: ["agent"],
    create: () => scripted({}, ({ write }) => write("a.txt", "fine\n") ?? "Wrote it."),
    args: () => ["delegate", "quick", "--write", "--task", "Write"],
    isDone: (world, { stdout }) => world.exists("a.txt") && stdout.includes("Wrote it."),
  },
  "opensource fork": {
    traits: [],
    create: () => scripted({ "app.js": "export const a = 1;\n", ".env": "MODE=private\n" }, () => ""),
    args: (world) => ["opensource", "fork", ".", "--out", stageOf(world), "--force"],
    isDone: (world) => world.exists(`${stageOf(world)}/app.js`) && !world.exists(`${stageOf(world)}/.env`),
  },
};
