import { z } from "zod";
import { requireMayDelegate } from "../../backends/nesting.ts";
import { ask, defaultAgent } from "../../engine/agent.ts";
import { PlainText } from "../../engine/answer.ts";
import { fence, fill, section } from "../../engine/prompt.ts";
import { describeSkills, Skill } from "../../engine/skills.ts";
import type { Workflow } from "../../engine/workflow.ts";
import { Exit } from "../../platform/errors.ts";
import { oneLine } from "../../platform/words.ts";
import taskPrompt from "./prompts/task.md";

export const Delegation = z.object({
  to: z.string(),
  role: z.string(),
  task: z.string(),
  skills: z.array(Skill),
  /** What a writer may run to try its work. */
  commands: z.array(z.string()),
  /** The turns that this task follows. One that was cut short has no answer. */
  earlier: z.array(z.object({ task: z.string(), answer: z.string().optional() })).default([]),
});
export type Delegation = z.infer<typeof Delegation>;

const ACCESS = {
  read: { name: "delegate", rule: "You can only read." },
  write: {
    name: "delegate-write",
    rule: "You may edit files. Leave alone the changes that others have made, do not commit, and name each file that you change.",
  },
};

const describeTurn = ({ task, answer }: Delegation["earlier"][number]) =>
  `You were asked:\n\n${fence(task)}\n\n${answer ? `You answered:\n\n${fence(answer)}` : "You did not finish."}`;

const delegationWith = (access: keyof typeof ACCESS): Workflow<Delegation> => ({
  name: ACCESS[access].name,
  input: Delegation,
  writes: access === "write",
  agents: (_, options) => [defaultAgent(options)],
  describe: ({ to, task }) => [`Delegate: ${to} (${access} access)`, `Task: ${oneLine(task)}`],
  async run(run, { to, role, task, skills, commands, earlier }) {
    requireMayDelegate(access);
    const prompt = fill(taskPrompt, {
      role,
      rule: ACCESS[access].rule,
      skills: describeSkills(skills),
      checks: section("Commands to try your work with", commands.map((line) => fence(line, "sh")).join("\n")),
      earlier: section("Your conversation so far", earlier.map(describeTurn).join("\n\n")),
      task: fence(task),
    });
    const answer = await ask(run, "answer", { prompt, access, commands, answer: PlainText });
    return { exit: Exit.passed, summary: answer, result: { to, answer } };
  },
});

export const readingDelegation = delegationWith("read");
export const writingDelegation = delegationWith("write");
