import path from "node:path";
import { z } from "zod";
import { attempt } from "../../engine/agent.ts";
import { runChecks, type Setback } from "../../engine/checks.ts";
import { desloppify } from "../../engine/desloppify.ts";
import { bullets, fence, fill, section } from "../../engine/prompt.ts";
import type { Run } from "../../engine/run.ts";
import { entryAt } from "../../platform/files.ts";
import { git } from "../../platform/git.ts";
import { privateFolder } from "../../platform/state.ts";
import { oneLine } from "../../platform/words.ts";
import type { Series } from "./input.ts";
import { fingerprint, type Publication } from "./outputs.ts";
import workPrompt from "./prompts/work.md";
import type { Assignment, Output } from "./report.ts";

/** What the workers of one wave share. */
interface Workshop {
  digest: string;
  team: Assignment[];
  publish(draft: string): Publication;
}

const Answer = z.object({ summary: z.string().describe("What you made, in a sentence") });

/** Makes one output in a scratch folder of its own, and publishes it once it passes. */
export async function produce(run: Run, series: Series, assignment: Assignment, shop: Workshop): Promise<Output> {
  const { number, name } = assignment;
  const cwd = privateFolder(path.join(run.folder, "drafts", String(number)));
  const draft = path.join(cwd, name);
  const failed = (reason: string): Output => ({ ...assignment, status: "failed", reason, draft: cwd });

  async function tryOnce(id: string, setback?: Setback): Promise<Publication> {
    const prompt = briefOf(series, assignment, shop, setback);
    const outcome = await attempt(run, `make:${id}`, { prompt, access: "write", answer: Answer, cwd });
    if (outcome.kind !== "answer") return { kind: "refused", reason: oneLine(outcome.problem) };
    const fault = await run.step(`check:${id}`, () => inspect(run, series, draft));
    if (fault) return { kind: "refused", ...fault };
    if (series.desloppify) await cleanUp(run, `desloppify:${id}`, series, draft);
    return run.step(`publish:${id}`, () => shop.publish(draft));
  }

  let setback: Setback | undefined;
  for (let tried = 1; ; tried++) {
    const result = await tryOnce(`${number}:${tried}`, setback);
    if (result.kind === "published") {
      run.say(`${name}: published`, "good");
      return { ...assignment, status: "published" };
    }
    if (result.kind !== "refused") return failed("something else took its name meanwhile");
    run.say(`${name}, attempt ${tried}: ${result.reason}`, "bad");
    if (tried === series.attempts) return failed(result.reason);
    setback = result;
  }
}

async function inspect(run: Run, { naming, checks }: Series, draft: string): Promise<Setback | undefined> {
  const print = fingerprint(draft);
  if (typeof print !== "string") return print;
  const isFolder = entryAt(path.dirname(draft), path.basename(draft))?.isDirectory();
  if (isFolder !== (naming.kind === "folder")) return { reason: `it must be a ${naming.kind}` };
  return runChecks(run, checks, run.cwd, { PAWL_OUTPUT: draft });
}

/** The pass works on a change in git, so the scratch folder becomes a repository in which all is new. */
async function cleanUp(run: Run, step: string, series: Series, draft: string): Promise<void> {
  const cwd = path.dirname(draft);
  const repo = { root: cwd, signal: run.signal, track: run.track };
  const before = await run.step(`${step}:repository`, async () => {
    await git(repo, ["init", "--quiet"]);
    return (await git(repo, ["mktree"])).trim();
  });
  const ground = { repo, commit: true, protect: [], own: [] };
  await desloppify(run, step, { before, ground, cwd, checks: [], verify: () => inspect(run, series, draft) });
}

function briefOf({ spec, naming, checks }: Series, own: Assignment, { digest, team }: Workshop, setback?: Setback) {
  const others = team.filter((other) => other !== own).map(({ direction }) => direction);
  const gate = `They are run for you afterwards, with its path in PAWL_OUTPUT.\n\n${fence(checks.join("\n"), "sh")}`;
  const evidence = setback && fence([setback.reason, setback.output ?? ""].join("\n"));
  return fill(workPrompt, {
    kind: naming.kind,
    name: own.name,
    direction: fence(own.direction),
    spec: fence(spec),
    digest: fence(digest),
    others: section("What others are making now", others.length > 0 ? fence(bullets(others)) : ""),
    checks: section("Checks that it must pass", checks.length > 0 ? gate : ""),
    setback: section("Why the last attempt was refused", evidence && `Its files are still here.\n\n${evidence}`),
  });
}
