import { z } from "zod";
import { tryJson } from "../platform/json.ts";

/** One thing that an agent said, thought, called or was told by a tool. */
export interface Message {
  kind: "assistant" | "thinking" | "tool" | "result";
  text: string;
}

export const Fields = z.record(z.string(), z.unknown()).catch({});

/** The messages that an event holds, by the event's `type`. */
export type Readers = Record<string, (fields: z.infer<typeof Fields>) => Message[]>;

const shown = (value: unknown) => (typeof value === "string" ? value : JSON.stringify(value ?? ""));

export const message = (kind: Message["kind"], ...parts: unknown[]): Message[] => [
  { kind, text: parts.map(shown).join(" ") },
];

export function messagesOf(readers: Readers, event: unknown): Message[] {
  const fields = Fields.parse(event);
  const type = shown(fields.type);
  return (Object.hasOwn(readers, type) && readers[type]?.(fields)) || [];
}

export const messagesIn = (readers: Readers, log: string): Message[] =>
  log.split("\n").flatMap((line) => messagesOf(readers, tryJson(line)));
