import { z } from "zod";
import { describeIssue, tryJson } from "../platform/json.ts";

export type Answer<T> = { kind: "answer"; value: T } | { kind: "bad-answer"; problem: string };

/** The `answer` of a job that wants prose: the agent is given no schema, and what it says last is taken as it is. */
export const PlainText = z.string().regex(/\S/, "it is empty");

export const isPlainText = (schema: z.ZodType): boolean => schema === PlainText;

const MAX_CHARACTERS = 2_000_000;

const bad = (problem: string) => ({ kind: "bad-answer", problem }) as const;

/** Takes the answer from what an agent said last: bare JSON, JSON in a fence, or one JSON object amid prose. */
export function readAnswer<T>(said: { text: string; structured?: unknown }, schema: z.ZodType<T>): Answer<T> {
  if (said.structured !== undefined) return validate(said.structured, schema);
  if (said.text.length > MAX_CHARACTERS) return bad(`it is longer than ${MAX_CHARACTERS} characters`);
  if (isPlainText(schema)) return validate(said.text, schema);
  const candidates = [...new Set(objectsIn(said.text))].map((source) => {
    const json = tryJson(source);
    return { source, json, answer: json === undefined ? bad("its JSON is malformed") : validate(json, schema) };
  });
  const chosen = candidates.find(({ answer }) => answer.kind === "answer");
  if (!chosen) return candidates.at(-1)?.answer ?? bad("it holds no JSON object");

  // An agent may quote an answer that it found in the code under review. With two in sight, neither is trusted.
  const keys = Object.keys(Object(chosen.json)).map((key) => JSON.stringify(key));
  const canonical = JSON.stringify(chosen.json);
  const rival = candidates.some(
    ({ source, json }) => JSON.stringify(json) !== canonical && keys.some((key) => source.includes(key)),
  );
  return rival ? bad("it holds more than one answer") : chosen.answer;
}

function validate<T>(json: unknown, schema: z.ZodType<T>): Answer<T> {
  const checked = schema.safeParse(json);
  if (checked.success) return { kind: "answer", value: checked.data };
  return bad(checked.error.issues.slice(0, 5).map(describeIssue).join("; "));
}

/** Each outermost stretch that starts like a JSON object, up to its closing brace or to where it breaks off. */
function* objectsIn(text: string): Generator<string> {
  const opening = /\{\s*"/g;
  for (let found = opening.exec(text); found; found = opening.exec(text)) {
    opening.lastIndex = endOfObject(text, found.index);
    yield text.slice(found.index, opening.lastIndex);
  }
}

function endOfObject(text: string, start: number): number {
  let depth = 0;
  let inString = false;
  for (let at = start; at < text.length; at++) {
    const character = text[at];
    if (inString) {
      if (character === "\n") return at;
      if (character === "\\") at++;
      inString = character !== '"';
    } else if (character === '"') inString = true;
    else if (character === "`") return at;
    else if (character === "{") depth++;
    else if (character === "}" && --depth === 0) return at + 1;
  }
  return text.length;
}
