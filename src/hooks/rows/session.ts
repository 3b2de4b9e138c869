import type { Hook } from "../hook.ts";

export const SESSION_HOOKS: Hook[] = [];
