import path from "node:path";
import type { Action, Config, Permission } from "./protocol.ts";

type Rule = [name: string, rule: Permission[string]];

/** Claude Code's tools, by the permission that covers each in OpenCode. */
const TOOLS: Record<string, string[]> = {
  read: ["Read"],
  edit: ["Edit", "Write", "MultiEdit", "NotebookEdit"],
  bash: ["Bash"],
  grep: ["Grep"],
  glob: ["Glob"],
  task: ["Agent", "Task"],
  skill: ["Skill"],
  webfetch: ["WebFetch"],
  websearch: ["WebSearch"],
  todowrite: ["TodoWrite", "TaskCreate", "TaskUpdate"],
  question: ["AskUserQuestion"],
  lsp: ["LSP"],
};

/** Where OpenCode asks by default. Denying everything would undo that, and so would a plain "allow". */
const CAUTIONS: Record<string, Record<string, Action>> = {
  read: { "*.env": "ask", "*.env.*": "ask", "*.env.example": "allow" },
  external_directory: { "*": "ask" },
  doom_loop: { "*": "ask" },
};

/** As in Claude Code, `Bash(git *)` names the whole tool. One that OpenCode lacks has no permission. */
export function permissionsOf(tools: string[]): string[] {
  return tools.flatMap((tool) => {
    const name = tool.replace(/\(.*/s, "");
    const [, server, action = "*"] = /^mcp__(?:plugin_pawl_)?(.+?)(?:__(.+))?$/.exec(name) ?? [];
    return server ? [`${server}_${action}`] : Object.keys(TOOLS).filter((key) => TOOLS[key]?.includes(name));
  });
}

/**
 * An agent's rules come after the user's and would beat them, so each tool that it gets repeats the user's rules.
 * `open` is the folders outside the project that OpenCode lets any agent into.
 */
export function permissionFor(
  tools: string[] | undefined,
  disallowed: string[],
  user: Config["permission"],
  open: string[],
): Permission {
  const denied = Object.fromEntries(permissionsOf(disallowed).map((key) => [key, "deny" as const]));
  const rules: Rule[] = [
    ["external_directory", Object.fromEntries(open.map((folder) => [path.join(folder, "*"), "allow"]))],
    ...Object.entries(typeof user === "string" ? { "*": user } : (user ?? {})),
  ];
  // By default only OpenCode's own main agents may put a question to the user.
  if (!tools) return { question: rulesFor("question", rules), ...denied };
  const granted = [...permissionsOf(tools), "external_directory", "doom_loop"].filter((key) => !denied[key]);
  const permission: Permission = { "*": "deny" };
  for (const key of granted) permission[key] = rulesFor(key, rules);
  for (const [name, rule] of rules)
    if (granted.some((key) => key !== name && covers(key, name))) permission[name] = rule;
  return { ...permission, ...denied };
}

function rulesFor(key: string, rules: Rule[]): Permission[string] {
  let patterns: Record<string, Action> = { "*": "allow", ...CAUTIONS[key] };
  for (const [, rule] of rules.filter(([name]) => covers(name, key))) {
    for (const [pattern, action] of Object.entries(typeof rule === "string" ? { "*": rule } : rule)) {
      const { [pattern]: _earlier, ...others } = patterns;
      patterns = { ...(pattern === "*" ? {} : others), [pattern]: action };
    }
  }
  return Object.keys(patterns).length === 1 ? (patterns["*"] ?? patterns) : patterns;
}

const covers = (wildcard: string, name: string) =>
  new RegExp(`^${wildcard.replace(/[^\w*]/g, "\\$&").replaceAll("*", ".*")}$`).test(name);
