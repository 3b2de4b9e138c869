import type { AgentRequest } from "./contract.ts";

/** A shell command that an agent may run: just so, or with more arguments after it. */
export interface ShellGrant {
  command: string;
  extent: "exact" | "prefix";
}

/**
 * Every CLI judges the parts of `a && b` one by one, so each part is granted too. A line with quotes or
 * substitutions is left whole: a wrong cut would grant a command that nobody wrote.
 */
export function commandGrants(commands: string[]): ShellGrant[] {
  const parts = commands.flatMap((line) =>
    /["'`\\(){}#<]/.test(line) ? [line] : [line, ...line.split(/&&|\|\||[;|\n]/)],
  );
  const distinct = new Set(parts.map((part) => part.trim()).filter(Boolean));
  return [...distinct].map((command) => ({ command, extent: "prefix" }));
}

/** The request's commands and those of its `Bash(...)` rules that other CLIs can express. */
export function shellGrants({ commands, allow }: AgentRequest): ShellGrant[] {
  const fromRules = allow.flatMap((rule): ShellGrant[] => {
    const [, command, wildcard] = /^Bash\(([^*]+?)([: ]?\*)?\)$/.exec(rule.trim()) ?? [];
    return command ? [{ command, extent: wildcard ? "prefix" : "exact" }] : [];
  });
  return [...commandGrants(commands), ...fromRules];
}

/** Whether a rule grants the whole of a tool, named as Claude Code names it. */
export const allowsTool = ({ allow }: AgentRequest, tool: string): boolean =>
  allow.some((rule) => [tool, `${tool}(*)`].includes(rule.trim()));
