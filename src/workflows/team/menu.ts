import { type Agent, nameKey } from "../../catalog/agents.ts";
import { oneLine, plural } from "../../platform/words.ts";

export interface Domain {
  number: number;
  name: string;
  agents: Agent[];
}

const byName = (a: { name: string }, b: { name: string }) => a.name.localeCompare(b.name, "en");

/** Sorted by name, so that the same agents always get the same numbers. */
export function menuOf(agents: Agent[]): Domain[] {
  const domains = new Map<string, Omit<Domain, "number">>();
  for (const agent of [...agents].sort(byName)) {
    const domain = domains.get(nameKey(agent.domain)) ?? { name: agent.domain, agents: [] };
    domain.agents.push(agent);
    domains.set(nameKey(agent.domain), domain);
  }
  return [...domains.values()].sort(byName).map((domain, index) => ({ number: index + 1, ...domain }));
}

export const describeMenu = (menu: Domain[]): string =>
  menu
    .flatMap(({ number, name, agents }) => [
      `${number}. ${name} (${plural(agents.length, "agent")})`,
      ...agents.map((agent, index) => `   ${number}.${index + 1} ${agent.name}: ${oneLine(agent.summary, 80)}`),
    ])
    .join("\n");
