import type { Hook } from "../hook.ts";

export const SHELL_HOOKS: Hook[] = [];
