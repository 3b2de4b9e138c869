import {
  findNodeAtLocation,
  getNodeValue,
  type Node,
  type ParseError,
  parseTree,
  printParseErrorCode,
} from "jsonc-parser";
import type { z } from "zod";
import { badInput } from "./errors.ts";
import { lineAt } from "./text.ts";

/** A schema of zod or of zod/mini. */
interface Schema<T> {
  safeParse(value: unknown): { success: true; data: T } | { success: false; error: { issues: z.core.$ZodIssue[] } };
}

const LENIENT = { allowTrailingComma: true };

/** Parses JSON that a person wrote, comments and trailing commas included. A mistake is reported with its line. */
export function parseJson<T>(file: string, text: string, schema: Schema<T>): T {
  const errors: ParseError[] = [];
  const { tree, value } = read(file, text, errors);
  const [error] = errors;
  if (error) {
    const problem = printParseErrorCode(error.error)
      .replace(/\B[A-Z]/g, " $&")
      .toLowerCase();
    throw badInput(
      `${file}:${lineAt(text, error.offset)}: not valid JSON (${problem}).`,
      "Fix that line and try again.",
    );
  }
  const checked = schema.safeParse(value);
  if (checked.success) return checked.data;
  const problems = checked.error.issues.slice(0, 5).map((issue) => {
    const at = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
    return `${file}:${lineAt(text, nearestOffset(tree, at))}: ${describeIssue(issue)}`;
  });
  throw badInput(problems.join("\n"), "Fix the file and try again.");
}

/** The value comes from the tree, where `__proto__` is a key like any other. */
function read(file: string, text: string, errors: ParseError[]): { tree?: Node; value: unknown } {
  try {
    const tree = parseTree(text, errors, LENIENT);
    return { tree, value: tree && errors.length === 0 ? structuredClone(getNodeValue(tree)) : undefined };
  } catch (error) {
    if (error instanceof RangeError) throw badInput(`${file}: nested too deeply.`, "Fix the file and try again.");
    throw error;
  }
}

/** The syntax tree, for edits that must leave every other byte alone. */
export const jsonTree = (text: string): Node | undefined => parseTree(text, [], LENIENT);

export const describeIssue = (issue: z.core.$ZodIssue): string =>
  issue.path.length ? `${issue.path.join(".")}: ${issue.message}` : issue.message;

function nearestOffset(tree: Node | undefined, at: PropertyKey[]): number {
  if (!tree || at.length === 0) return 0;
  const steps = at.map((key) => (typeof key === "number" ? key : String(key)));
  return findNodeAtLocation(tree, steps)?.offset ?? nearestOffset(tree, at.slice(0, -1));
}

/** For machine output, where a line that is not JSON is ordinary. */
export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
