import fc from "fast-check";
import { expect, test } from "vitest";
import { fakeAgent } from "../../support/fake-agent.js";
import { killedAt } from "../../support/processes.js";
import { sandbox } from "../../support/sandbox.js";

const CASES = process.env.TEST_LONG ? 30 : 3;

/** Fails if a file is broken or two units have made a claim. Otherwise it notes the tree, if that is all it saw. */
const CHECK = [
  "! grep -rE --include='*.txt' 'BROKEN|^<{7}' .",
  'test "$(ls | grep -c claim)" -le 1',
  `{ test -n "$(git status --porcelain)" || git rev-parse 'HEAD^{tree}' >> "$HOME/passed"; }`,
].join(" && ");

const unit = fc.record({
  needs: fc.subarray([0, 1, 2, 3], { maxLength: 2 }),
  fault: fc.constantFrom("none", "conflict", "clash", "broken once", "conflict", "clash", "hopeless"),
});
const scenario = fc.record({
  units: fc.array(unit, { minLength: 3, maxLength: 5 }).map((units) =>
    units.map(({ needs, fault }, nth) => ({
      id: `u${nth}`,
      deps: needs.filter((other) => other < nth).map((other) => `u${other}`),
      fault,
    })),
  ),
  kills: fc.array(fc.tuple(fc.constantFrom("before", "torn", "after"), fc.integer({ min: 3, max: 20 })), {
    minLength: 1,
    maxLength: 2,
  }),
});

const agent = ({ prompt, write, fs, git }, units) => {
  const [, id, pass] = /^Unit (\S+): .*pass (\d+)/m.exec(prompt);
  const { deps, fault } = units.find((unit) => unit.id === id);
  const first = pass === "1";
  const early = deps.filter((dep) => !fs.existsSync(`${dep}.txt`));
  if (early.length > 0) write(`${process.env.HOME}/early`, `${id} began without ${early}`);
  write(`${id}.txt`, fault === "hopeless" || (fault === "broken once" && first) ? "BROKEN\n" : "fine\n");
  if (fault === "conflict") write("shared.txt", `${first ? id : git("show", "main:shared.txt")}\n`);
  if (fault === "clash" && first) write(`${id}.claim`, `${id}\n`);
  else fs.rmSync(`${id}.claim`, { force: true });
  return { status: "done", summary: "Did it.", blockers: [] };
};

test.each(fc.sample(scenario, CASES))(
  "random plan %#: through failures and kills, units land in order, once and checked",
  async ({ units, kills }) => {
    const plan = units.map(({ id, deps }) => ({
      id,
      deps,
      name: id,
      description: id,
      acceptance: ["It works"],
      tier: "trivial",
    }));
    const world = sandbox({ files: { "shared.txt": "start\n", "plan.json": { units: plan } } });
    fakeAgent(world, agent, units);
    const start = world.git("rev-parse", "main");

    let command = ["rfc", "run", "plan.json", "--check", CHECK, "--max-runs", "100"];
    let end;
    for (const options of [...kills.map((kill) => killedAt(...kill)), {}]) {
      end = await world.pawl(...command, options);
      if (end.signal !== "SIGKILL") break;
      command = ["resume"];
    }

    const doomed = new Set();
    for (const { id, deps, fault } of units)
      if (fault === "hopeless" || deps.some((dep) => doomed.has(dep))) doomed.add(id);
    const able = units.filter(({ id }) => !doomed.has(id));
    const story = `${JSON.stringify({ units, kills })}\n${end.stdout}${end.stderr}`;
    expect(command, story).toEqual(["resume"]);
    expect(end.code, story).toBe(doomed.size > 0 ? 1 : 0);

    const changed = world.git("log", "--reverse", "--format=", "--name-only", `${start}..main`).split("\n");
    const order = changed.flatMap((file) => /^(u\d)\.txt$/.exec(file)?.[1] ?? []);
    expect(order.toSorted(), story).toEqual(able.map(({ id }) => id));
    for (const { id, deps } of able)
      for (const dep of deps) expect(order.indexOf(dep), story).toBeLessThan(order.indexOf(id));
    expect(world.exists(`${world.home}/early`), story).toBe(false);

    const moves = world.git("reflog", "--format=%H %T %gs", "main").split("\n").slice(0, -1);
    for (const [commit, tree] of moves.map((move) => move.split(" "))) {
      expect(world.read(`${world.home}/passed`), story).toContain(tree);
      expect(world.git("rev-list", `main..${commit}`), story).toBe("");
    }
    expect(moves.flatMap((move) => move.match(/\bu\d\b/g)).sort(), story).toEqual(order.toSorted());
    expect(world.git("status", "--porcelain"), story).toBe("");
  },
  240_000,
);
