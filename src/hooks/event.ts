/** What every event says of the conversation that it belongs to. */
export interface Origin {
  host: "claude" | "opencode";
  session: string;
  cwd: string;
  /** The project's root, by its real path. */
  root: string;
  /** The subagent that acts, if it is one. It has a context of its own. */
  agent?: string;
  /** The name of the agent that acts, main or not, with no plugin's prefix. Claude Code's default agent has none. */
  agentName?: string;
  /** The plugin that the agent comes from, which tells Pawl's `planner` from the user's own. */
  agentPlugin?: string;
  /** Claude Code's record of the conversation, as JSON Lines. */
  transcript?: string;
  /** The model's context window in tokens, where the host says. */
  contextWindow?: number;
}

/** A change to one file. `file` is absolute. A `write` gives all of the new content as `added`; an `edit`, a part. */
export interface FileChange {
  how: "write" | "edit";
  file: string;
  added: string;
  /** The text that `added` replaces, where the host says. Before a write, that is still on disk. */
  removed: string;
}

interface ShellCall {
  command: string;
  /** The line is PowerShell's and not a POSIX shell's. */
  powershell?: boolean;
}

interface Facts {
  /** `background` is true when the host was asked to run the command in the background. */
  "pre:bash": ShellCall & { background: boolean };
  "post:bash": ShellCall & { output: string; failed: boolean };
  "pre:file": FileChange;
  "post:file": FileChange;
  "post:read": { file: string };
  /** A subagent, which `delegate` names as `agentName` would, has given its result, or has been started in the background. */
  "post:agent": { delegate: string };
  "session:start": { source: "new" | "resumed" | "compacted" | "cleared" };
  "pre:compact": unknown;
  /** The agent has ended its turn. A warning here makes it take another, and `continued` says that one already has. */
  stop: {
    continued: boolean;
    lastMessage: string;
    /** The user cut the turn short, so no warning starts another. */
    interrupted: boolean;
    /** What the agent started that is still at work: shell commands, and others such as subagents. */
    background: { command?: string }[];
  };
  "session:end": unknown;
}

export type EventName = keyof Facts;

/** Something that happened in a host, in terms that hold for all hosts. */
export type HookEvent<Name extends EventName = EventName> = { [N in Name]: { name: N } & Origin & Facts[N] }[Name];

export type Decision =
  /** Stops the tool. Whatever `instead` suggests must itself pass the guards. */
  | { kind: "block"; reason: string; instead: string }
  /** Reaches the model, once per conversation for each `topic`, which is by default the text itself. */
  | { kind: "warn"; text: string; topic?: string }
  /** Reaches the user and not the model, so it starts no turn. It is given once, like a warning. */
  | { kind: "notice"; text: string; topic?: string }
  /** Changes the shell call, and tells the model so. */
  | { kind: "rewrite"; command: string; background: boolean; text: string };

/** An agent's name without the `plugin:` that a host may put before it. */
export const bareName = (name: string): string => name.slice(name.lastIndexOf(":") + 1);

export interface Context {
  profile: "minimal" | "standard" | "strict";
  /** Set by `pawl hooks explain`. A check then keeps no record. */
  dryRun?: boolean;
}

export type Check<Name extends EventName = EventName> = (
  event: HookEvent<Name>,
  context: Context,
) => Decision | Decision[] | undefined | Promise<Decision | Decision[] | undefined>;
