import { createInterface } from "node:readline";
import { type Command, Option } from "commander";
import { AGENT_HOSTS, type AgentHost } from "../../catalog/agent-places.ts";
import { type Agent, type Discovery, discoverAgents } from "../../catalog/agents.ts";
import { bullets } from "../../engine/prompt.ts";
import { badInput, Exit } from "../../platform/errors.ts";
import { describeMenu, menuOf } from "../../workflows/team/menu.ts";
import { describeQuestion, MOST_MEMBERS, type Selection, select } from "../../workflows/team/selection.ts";
import { readingTeam, writingTeam } from "../../workflows/team/workflow.ts";
import { type JsonFlag, jsonFlag, parallelFlag, type RunFlags, repeated, withRunFlags } from "../flags.ts";
import { currentProject, currentRoot, launch } from "../launch.ts";
import { readTask, taskFlag } from "../task-flag.ts";
import { print, printJson, tell } from "../terminal.ts";

interface SearchFlags extends JsonFlag {
  dir?: string[];
  builtins?: boolean;
}

const SELECTION = ["<selection...>", "domains (1,3), agents (2.1), names (security + seo), 'first 5'"] as const;

export function register(program: Command): void {
  const team = program.command("team").description("pick a few of your agents and give them one task");
  const command = (name: string, description: string) =>
    team
      .command(name)
      .description(description)
      .option("--dir <folder>", "search this folder in place of the usual ones; repeatable", repeated)
      .option("--builtins", "add the host's built-in agents");

  command("list", "show the numbered menu of domains and agents").addOption(jsonFlag()).action(list);
  command("pick", "turn a selection into a team, and run nothing")
    .argument(...SELECTION)
    .addOption(new Option("--host <name>", "give this host's subagent types").choices(AGENT_HOSTS))
    .addOption(jsonFlag())
    .action(pick);
  withRunFlags(
    command("run", "give a team one task, and report where its members agree")
      .argument(...SELECTION)
      .addOption(taskFlag().makeOptionMandatory())
      .option("--write", "let the members edit files, one member at a time")
      .addOption(parallelFlag(MOST_MEMBERS)),
  ).action(run);
}

function discover({ dir, builtins }: SearchFlags): Discovery {
  const found = discoverAgents(currentRoot(), { dirs: dir, builtins });
  for (const { problem } of found.problems) tell(problem, "warning");
  return found;
}

const nothingIn = (searched: string[]) => `No agents were found. Searched:\n${bullets(searched)}`;
const ADD_ONE = "Add a Markdown file to one of these folders, or use --dir or --builtins.";

const entryOf = ({ name, summary, domain, file, source }: Agent) => ({ name, summary, domain, file, source });

function list(flags: SearchFlags): void {
  const { agents, ...rest } = discover(flags);
  const menu = menuOf(agents);
  if (flags.json) {
    printJson({
      agents: menu.flatMap((domain) =>
        domain.agents.map((agent, index) => ({ ...entryOf(agent), number: `${domain.number}.${index + 1}` })),
      ),
      domains: menu.map(({ number, name, agents }) => ({ number: `${number}`, name, count: agents.length })),
      ...rest,
    });
  } else if (agents.length === 0) print(`${nothingIn(rest.searched)}\n${ADD_ONE}`);
  else {
    print(`${describeMenu(menu)}\n\nSelect up to ${MOST_MEMBERS} agents: 1 is a whole domain, 1.1 is one agent.`);
    for (const { name, file, by } of rest.shadowed) tell(`${file ?? name} is hidden by ${by}, of the same name.`);
  }
}

async function reply(): Promise<string> {
  const lines = createInterface({ input: process.stdin, output: process.stderr, prompt: "Which? " });
  lines.prompt();
  const { value = "" } = await lines[Symbol.asyncIterator]().next();
  lines.close();
  return value.trim();
}

/** The team. On a terminal an open question is asked; elsewhere it is the command's result. */
async function choose(words: string[], flags: SearchFlags): Promise<Agent[] | undefined> {
  const { agents, searched } = discover(flags);
  if (agents.length === 0) throw badInput(nothingIn(searched), ADD_ONE);
  const menu = menuOf(agents);
  const answers = new Map<string, string>();
  let text = words.join(" ");
  for (;;) {
    const selection: Selection = select(menu, text, answers);
    if (selection.status === "picked") return selection.members;
    const question = describeQuestion(selection);
    if (flags.json) {
      printJson({ ...selection, question, choices: selection.choices.map(({ agents: _, ...choice }) => choice) });
      process.exitCode = Exit.badInput;
      return undefined;
    }
    if (!process.stdin.isTTY) throw badInput(question, "Select again, by these numbers.");
    tell(question);
    const answer = await reply();
    if (!answer) throw badInput("No agent is selected.", "Select again, by these numbers.");
    if (selection.status === "ambiguous") answers.set(selection.word, answer);
    else text = answer;
  }
}

async function pick(words: string[], flags: SearchFlags & { host?: AgentHost }): Promise<void> {
  const team = await choose(words, flags);
  if (!team) return;
  if (!flags.json) return print(bullets(team.map(({ name, domain, summary }) => `${name} (${domain}): ${summary}`)));
  const members = team.map((agent) => {
    const subagentType = (flags.host && agent.subagentTypes[flags.host]) ?? null;
    return { ...entryOf(agent), subagentType, prompt: subagentType ? null : agent.prompt };
  });
  printJson({ status: "picked", members });
}

async function run(
  words: string[],
  flags: SearchFlags & RunFlags & { task: string; write?: boolean; parallel: number },
): Promise<void> {
  const { write, parallel } = flags;
  const team = await choose(words, flags);
  if (!team) return;
  const task = await readTask(flags.task);
  const members = team.map(({ name, domain, prompt }) => ({ name, domain, prompt }));
  await launch(write ? writingTeam : readingTeam, { task, members, parallel }, currentProject(flags), flags);
}
