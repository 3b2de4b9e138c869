import { stripVTControlCharacters } from "node:util";
import { z } from "zod";
import { oneLine } from "../platform/words.ts";
import type { Failure } from "./contract.ts";

const MESSAGE_CHARS = 2000;
const ACTIVITY_CHARS = 80;

/** A missing or absurd count must not cost us the event that carries it. */
export const Count = z.number().nonnegative().catch(0);

export const ToolInput = z.record(z.string(), z.unknown()).catch({});

export function failure(cause: Failure["cause"], message: string, resetAt?: number): Failure {
  const known = cause === "rate-limit" && Number.isFinite(resetAt);
  return { kind: "failed", cause, message: brief(message, MESSAGE_CHARS), ...(known && { resetAt }) };
}

const CAUSES: Record<number, Failure["cause"]> = { 401: "login", 429: "rate-limit" };

export const causeOfStatus = (status: number | null | undefined): Failure["cause"] => CAUSES[status ?? 0] ?? "error";

const SUBJECT_KEYS = ["command", "file_path", "filePath", "pattern", "path", "dir_path", "url", "description"];

/** A tool call in a few words: its name and what it is aimed at. */
export function describeTool(name: string, input: Record<string, unknown>): string {
  const subject = SUBJECT_KEYS.map((key) => input[key]).find((value) => typeof value === "string");
  return brief(`${name} ${subject ?? ""}`, ACTIVITY_CHARS);
}

/** One line without control characters, fit for a terminal. */
const brief = (text: string, limit: number) => oneLine(stripVTControlCharacters(text.slice(0, limit * 4)), limit);
