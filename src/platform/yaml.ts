import { type Document, isMap, isNode, isScalar, parseDocument, visit } from "yaml";
import type { z } from "zod";
import { badInput, messageOf } from "./errors.ts";
import { describeIssue } from "./json.ts";
import { lineAt } from "./text.ts";

const MAX_CHARACTERS = 256 * 1024;
const FIX = "Fix the file and try again.";

/** Parses YAML that a person wrote. Every scalar stays text, so `run: true` is a command and `model: 4.10` a name. */
export function parseYaml<T>(file: string, written: string, schema: z.ZodType<T>): T {
  if (written.length > MAX_CHARACTERS) throw badInput(`${file} is larger than the limit of 256 kB.`, "Shorten it.");
  const text = written.replace(/\r\n?/g, "\n");
  const document = parseDocument(text, { schema: "failsafe", merge: true, prettyErrors: false, logLevel: "error" });
  // A warning is an unknown tag, as in `run: ! grep x`, whose meaning would be dropped in silence.
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw badInput(`${file}:${lineAt(text, fault.pos[0])}: not valid YAML (${fault.message}).`, FIX);
  visit(document, (_, node) => {
    if (!isNode(node) || node.tag !== "!") return;
    throw badInput(`${file}:${lineAt(text, node.range?.[0] ?? 0)}: YAML drops a leading "!".`, "Quote the value.");
  });
  const checked = schema.safeParse(dataOf(file, document));
  if (checked.success) return checked.data;
  const problems = checked.error.issues.slice(0, 5).map((issue) => {
    const at = issue.code === "unrecognized_keys" ? [...issue.path, ...issue.keys.slice(0, 1)] : issue.path;
    return `${file}:${lineAt(text, offsetOf(document, at))}: ${describeIssue(issue)}`;
  });
  throw badInput(problems.join("\n"), FIX);
}

function dataOf(file: string, document: Document): unknown {
  try {
    return document.toJS();
  } catch (error) {
    throw badInput(`${file}: not valid YAML (${messageOf(error)}).`, FIX);
  }
}

/** Where the key or item at this path is written, or else the nearest thing that holds it. */
function offsetOf(document: Document, at: PropertyKey[]): number {
  if (at.length === 0) return 0;
  const parent = document.getIn(at.slice(0, -1), true);
  const node = isMap(parent)
    ? parent.items.find(({ key }) => isScalar(key) && key.value === at.at(-1))?.key
    : document.getIn(at, true);
  return (isNode(node) ? node.range?.[0] : undefined) ?? offsetOf(document, at.slice(0, -1));
}
