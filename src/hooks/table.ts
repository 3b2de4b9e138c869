import type { Hook } from "./hook.ts";
import { AGENT_HOOKS } from "./rows/agents.ts";
import { FILE_HOOKS } from "./rows/files.ts";
import { SESSION_HOOKS } from "./rows/session.ts";
import { SHELL_HOOKS } from "./rows/shell.ts";
import { WORK_HOOKS } from "./rows/work.ts";

/** Every hook. Those of one event run in this order. */
export const HOOKS: Hook[] = [...AGENT_HOOKS, ...SHELL_HOOKS, ...FILE_HOOKS, ...WORK_HOOKS, ...SESSION_HOOKS];
