import { type Agent, findAgent, nameKey } from "../../catalog/agents.ts";
import { badInput } from "../../platform/errors.ts";
import { oneLine } from "../../platform/words.ts";
import type { Domain } from "./menu.ts";

export const MOST_MEMBERS = 5;

/** A domain or an agent, with the number that selects it. */
interface Choice {
  number: string;
  kind: "domain" | "agent";
  name: string;
  agents: Agent[];
}

export type Question =
  { status: "ambiguous"; word: string; choices: Choice[] } | { status: "too-many"; choices: Choice[] };
export type Selection = { status: "picked"; members: Agent[] } | Question;

const MAX_CHARACTERS = 1000;
const HOW = "`pawl team list` shows the menu: 2 is a whole domain, 2.1 is one agent, and names work too.";

/** From the closest kind of match to the loosest. The first kind that finds anything decides. */
const MATCHES: ((name: string, word: string) => boolean)[] = [
  (name, word) => name === word,
  (name, word) => word.split(" ").every((part) => name.split(" ").includes(part)),
  (name, word) => word.split(" ").every((part) => name.split(" ").some((own) => own.startsWith(part))),
  (name, word) => word.length > 2 && name.includes(word),
  (name, word) => word.length > 3 && [name, ...name.split(" ")].some((own) => isOneSlipFrom(own, word)),
];

/** One letter wrong, missing or extra, or two neighbours swapped. */
function isOneSlipFrom(a: string, b: string): boolean {
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  const restAgrees = (inA: number, inB: number) => a.slice(at + inA) === b.slice(at + inB);
  const swapped = a[at] === b[at + 1] && a[at + 1] === b[at] && restAgrees(2, 2);
  return swapped || restAgrees(1, 1) || restAgrees(1, 0) || restAgrees(0, 1);
}

const choicesOf = (menu: Domain[]): Choice[] =>
  menu.flatMap(({ number, name, agents }): Choice[] => [
    { number: `${number}`, kind: "domain", name, agents },
    ...agents.map(
      (agent, index): Choice => ({
        number: `${number}.${index + 1}`,
        kind: "agent",
        name: agent.name,
        agents: [agent],
      }),
    ),
  ]);

/** `answers` maps an ambiguous word to what the user said it means. */
export function select(menu: Domain[], text: string, answers = new Map<string, string>()): Selection {
  if (text.length > MAX_CHARACTERS) throw badInput(`The selection is over ${MAX_CHARACTERS} characters.`, HOW);
  const choices = choicesOf(menu);
  const everyone = menu.flatMap((domain) => domain.agents);
  const limit = /(?:^|[\s,+])(?:the )?first\s+(\d+)(?:\s+(?:from|of|in)\b|(?=$|[\s,+]))/i.exec(text);
  const terms = termsOf(limit ? text.replace(limit[0], ",") : text, choices);
  if (terms.length === 0 && !limit) throw badInput("No agent is selected.", HOW);
  if (Number(limit?.[1]) === 0) throw badInput("`first 0` selects no agent.", HOW);

  const chosen = new Set(terms.length === 0 ? everyone : []);
  for (const word of terms) {
    const term = answers.get(word) ?? word;
    const found = /^all$/i.test(term) ? [] : meaningsOf(term, choices, everyone);
    if (found.length > 1) return { status: "ambiguous", word, choices: found };
    for (const agent of found[0]?.agents ?? everyone) chosen.add(agent);
  }
  const members = [...chosen].slice(0, limit ? Number(limit[1]) : undefined);
  if (members.length <= MOST_MEMBERS) return { status: "picked", members };
  const own = new Map(choices.filter(({ kind }) => kind === "agent").map((choice) => [choice.agents[0], choice]));
  return { status: "too-many", choices: members.flatMap((agent) => own.get(agent) ?? []) };
}

/** A name may itself hold a separator, as "C++ and Rust" does, so a whole name is never split. */
function termsOf(text: string, choices: Choice[], separators = [/,/, /\s\+\s/, /\+|\sand\s/i]): string[] {
  const term = text.trim();
  if (/^[\d.\s]+$/.test(term)) return term.split(/\s+/);
  const [separator, ...finer] = separators;
  const whole = nameKey(term.replace(ALL_FROM, ""));
  if (!separator || choices.some(({ name }) => nameKey(name) === whole)) return term ? [term] : [];
  return term.split(separator).flatMap((part) => termsOf(part, choices, finer));
}

const ALL_FROM = /^all\s+(?:(?:from|of|in)\s+)?/i;

function meaningsOf(term: string, choices: Choice[], everyone: Agent[]): Choice[] {
  const domainsOnly = ALL_FROM.test(term);
  const word = nameKey(term.replace(ALL_FROM, ""));
  const pool = choices.filter(({ kind }) => !domainsOnly || kind === "domain");
  const byHostName = term.includes(":") ? findAgent(everyone, term) : undefined;
  const attempts = /^[\d.]+$/.test(word)
    ? [({ number }: Choice) => number === word.replace(/\.$/, "")]
    : [
        ({ kind, agents }: Choice) => kind === "agent" && agents[0] === byHostName,
        ...MATCHES.map((matches) => (choice: Choice) => matches(nameKey(choice.name), word)),
      ];
  for (const attempt of attempts) {
    const found = pool.filter(attempt);
    // A domain of one and its agent are the same answer, so there is nothing to ask.
    const distinct = found.filter(
      ({ kind, agents }) =>
        kind === "domain" ||
        !found.some((other) => other.kind === "domain" && other.agents.length === 1 && other.agents[0] === agents[0]),
    );
    if (distinct.length > 0) return distinct;
  }
  throw badInput(`No ${domainsOnly ? "domain" : "domain or agent"} matches "${oneLine(term, 80)}".`, HOW);
}

export function describeQuestion(question: Question): string {
  const lead =
    question.status === "ambiguous"
      ? `"${question.word}" could mean any of these:`
      : `That is ${question.choices.length} agents, and a team has at most ${MOST_MEMBERS}:`;
  const line = ({ number, name, kind }: Choice) => `  ${number} ${name}${kind === "domain" ? " (whole domain)" : ""}`;
  return [lead, ...question.choices.map(line)].join("\n");
}
