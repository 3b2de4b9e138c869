import { z } from "zod";
import { ask, defaultAgent, NoAnswer } from "../../engine/agent.ts";
import { fanOut } from "../../engine/fan-out.ts";
import type { History } from "../../engine/history.ts";
import { fence, fill, section } from "../../engine/prompt.ts";
import type { BoardItem } from "../../engine/report/item.ts";
import type { Run } from "../../engine/run.ts";
import type { Ending, Workflow } from "../../engine/workflow.ts";
import { Exit } from "../../platform/errors.ts";
import { oneLine } from "../../platform/words.ts";
import memberPrompt from "./prompts/member.md";
import synthesisPrompt from "./prompts/synthesis.md";
import { type Contribution, Synthesis, summaryOf, type TeamResult } from "./report.ts";

const TeamInput = z.object({
  task: z.string(),
  members: z.array(z.object({ name: z.string(), domain: z.string(), prompt: z.string() })),
  parallel: z.number().int().positive(),
});
type TeamInput = z.infer<typeof TeamInput>;

const Answer = z.object({ report: z.string().trim().min(1) });

const MODES = {
  read: { name: "team", plan: "read-only", rule: "You can read the project, and cannot change it." },
  write: {
    name: "team-write",
    plan: "may edit files, one agent at a time",
    rule: "You may edit files. Changes already in the work tree are the user's or a teammate's, so build on them. Do not commit. Name each file that you change.",
  },
};
type Access = keyof typeof MODES;

const teamWith = (access: Access): Workflow<TeamInput> => ({
  name: MODES[access].name,
  input: TeamInput,
  writes: access === "write",
  agents: (_, options) => [defaultAgent(options)],
  describe: ({ task, members }) => [
    `Team: ${members.map(({ name }) => name).join(", ")} (${MODES[access].plan})`,
    `Task: ${oneLine(task)}`,
  ],
  board,
  async run(run, input) {
    const members = await consult(run, input, access);
    return endingOf({ task: input.task, members, ...(await synthesise(run, input.task, members)) });
  },
});

export const readingTeam = teamWith("read");
export const writingTeam = teamWith("write");

function board({ members }: TeamInput, { steps, end }: History): BoardItem[] {
  const ended = (end?.result as TeamResult | undefined)?.members ?? [];
  return members.map(({ name, domain }) => {
    const step = `member:${name}`;
    const item = { id: name, title: domain, steps: [step] };
    const last = ended.find((member) => member.name === name);
    if (last?.status === "failed") return { ...item, state: "failed", note: last.problem };
    return { ...item, state: steps.has(step) ? "done" : "waiting" };
  });
}

async function consult(run: Run, { task, members, parallel }: TeamInput, access: Access): Promise<Contribution[]> {
  const gathered = await fanOut(
    run,
    members,
    access === "write" ? 1 : parallel, // Writers share one work tree, so they take turns.
    ({ name, prompt: role }) => {
      const prompt = fill(memberPrompt, { role, name, task: fence(task), rule: MODES[access].rule });
      return ask(run, `member:${name}`, { prompt, access, answer: Answer });
    },
    ({ item, kind }) => run.say(`${item.name}: ${kind}`, kind === "done" ? "good" : "bad"),
  );
  return gathered.map((result) => {
    const { name, domain } = result.item;
    return result.kind === "done"
      ? { name, domain, status: "done", report: result.value.report }
      : { name, domain, status: "failed", problem: result.problem };
  });
}

async function synthesise(run: Run, task: string, members: Contribution[]) {
  const answered = members.filter((member) => member.status === "done");
  if (answered.length < 2) return { synthesis: null };
  const reports = answered.map(({ name, report }) => section(`Report of ${name}`, fence(report))).join("\n\n");
  const prompt = fill(synthesisPrompt, { task: fence(task), reports });
  try {
    // The count is in the name because a resume may bring a report that an earlier synthesis lacked.
    return { synthesis: await ask(run, `synthesis:${answered.length}`, { prompt, access: "none", answer: Synthesis }) };
  } catch (error) {
    if (error instanceof NoAnswer) return { synthesis: null, synthesisProblem: error.message };
    throw error;
  }
}

function endingOf(result: TeamResult): Ending<TeamResult> {
  const report = { summary: summaryOf(result), result };
  const complete = !result.synthesisProblem && result.members.every(({ status }) => status === "done");
  if (complete) return { ...report, exit: Exit.passed };
  return { ...report, exit: Exit.couldNotRun, next: "`pawl resume` asks again for only what is missing." };
}
