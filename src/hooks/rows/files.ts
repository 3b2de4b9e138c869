import type { Hook } from "../hook.ts";

export const FILE_HOOKS: Hook[] = [];
