import type { BackendName } from "../platform/backend-name.ts";
import type { Backend } from "./backend.ts";
import { claude } from "./claude.ts";
import { codex } from "./codex.ts";
import { gemini } from "./gemini.ts";
import { opencode } from "./opencode.ts";

export const BACKENDS: Record<BackendName, Backend> = { claude, codex, gemini, opencode };
