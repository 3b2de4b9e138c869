import fs from "node:fs";
import { isDeepStrictEqual } from "node:util";
import { createScanner, findNodeAtLocation, getNodeValue, type Node } from "jsonc-parser";
import { z } from "zod";
import { badInput } from "../../platform/errors.ts";
import { jsonTree, parseJson } from "../../platform/json.ts";
import { lineEndOf, readText, type SavedText } from "../../platform/text.ts";

// Edits to a host's JSON config. jsonc-parser's own `modify` reformats the lines around an edit, so these splice at
// the offsets of its tree instead. Removing what was added then gives back the same bytes, with no backup to keep.

/** A `key` is the value at `path`. An `item` is one member of the list at `path`. */
export const ConfigEntry = z.object({
  kind: z.enum(["key", "item"]),
  path: z.array(z.string()).min(1),
  value: z.unknown(),
});
export type ConfigEntry = z.infer<typeof ConfigEntry>;

const EMPTY_CONFIG = "{\n}\n";

/** A missing or blank file reads as an empty config. One that does not parse is refused, with its line. */
export function readConfig(file: string): SavedText {
  if (!fs.existsSync(file)) return { text: EMPTY_CONFIG, encoding: "utf-8", bom: false };
  const saved = readText(file);
  if (saved.text.trim() === "") return { ...saved, text: EMPTY_CONFIG };
  parseJson(file, saved.text, z.looseObject({}));
  return saved;
}

function nodeAt(text: string, path: string[]): Node | undefined {
  const tree = jsonTree(text);
  return tree && findNodeAtLocation(tree, path);
}

const plainValue = (node: Node): unknown => structuredClone(getNodeValue(node));

export function valueAt(text: string, path: string[]): unknown {
  const node = nodeAt(text, path);
  return node && plainValue(node);
}

function nodeOf(text: string, { kind, path, value }: ConfigEntry): Node | undefined {
  const node = nodeAt(text, path);
  const candidates = kind === "key" ? [node] : node?.children;
  return candidates?.find((candidate) => candidate && isDeepStrictEqual(plainValue(candidate), value));
}

export const hasEntry = (text: string, entry: ConfigEntry): boolean => nodeOf(text, entry) !== undefined;

/** Adds an entry that is not there yet. `created` lists the objects and lists made to hold it. */
export function addEntry(file: string, text: string, entry: ConfigEntry): { text: string; created: string[][] } {
  const holder = entry.kind === "key" ? entry.path.slice(0, -1) : entry.path;
  const created = holder.map((_, index) => holder.slice(0, index + 1)).filter((path) => !nodeAt(text, path));
  const found = holder.slice(0, holder.length - created.length);
  const [key, ...deeper] = entry.path.slice(found.length);
  const parent = nodeAt(text, found);
  if (parent?.type !== (key === undefined ? "array" : "object")) {
    const shape = key === undefined ? "a list" : "an object";
    throw badInput(`${file}: ${found.join(".")} is not ${shape}.`, "Fix the file and try again.");
  }
  const leaf = entry.kind === "item" && key !== undefined ? [entry.value] : entry.value;
  const value = deeper.reduceRight((inner: unknown, name) => ({ [name]: inner }), leaf);
  return { text: prepend(text, parent, key, value), created };
}

/** At the front, a new member needs no comma after the user's last one, which may be followed by a comment. */
function prepend(text: string, parent: Node, key: string | undefined, value: unknown): string {
  const unit = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  ";
  const line = text.slice(text.lastIndexOf("\n", parent.offset) + 1);
  const newLine = lineEndOf(text) + (/^[ \t]*/.exec(line)?.[0] ?? "") + unit;
  const label = key === undefined ? "" : `${JSON.stringify(key)}: `;
  const member = text.slice(parent.offset, parent.offset + parent.length).includes("\n")
    ? `\n${label}${JSON.stringify(value, null, unit)}`.replaceAll("\n", newLine)
    : label + JSON.stringify(value);
  const at = parent.offset + 1;
  return text.slice(0, at) + member + (parent.children?.length ? "," : "") + text.slice(at);
}

/** Removes an entry only while it has exactly this value. */
export function removeEntry(text: string, entry: ConfigEntry): string {
  const node = nodeOf(text, entry);
  return node ? cut(text, node) : text;
}

/** Removes an object or a list that holds nothing, not even a comment. */
export function removeIfEmpty(text: string, path: string[]): string {
  const node = nodeAt(text, path);
  return node && isEmpty(text.slice(node.offset, node.offset + node.length)) ? cut(text, node) : text;
}

export const isEmpty = (json: string): boolean => /^\s*[[{]\s*[\]}]\s*$/.test(json);

function cut(text: string, value: Node): string {
  const node = value.parent?.type === "property" ? value.parent : value;
  const siblings = node.parent?.children ?? [];
  const previous = siblings[siblings.indexOf(node) - 1];
  const comma = commaAfter(text, node) ?? (previous && commaAfter(text, previous));
  const rest = comma === undefined ? text : text.slice(0, comma) + text.slice(comma + 1);
  const start = comma !== undefined && comma < node.offset ? node.offset - 1 : node.offset;
  const [before, after] = [rest.slice(0, start), rest.slice(start + node.length)];
  const trimmed = before.trimEnd();
  // The line break that ends a comment has to stay, or the comment would swallow what follows.
  const endsComment = trimmed.slice(trimmed.lastIndexOf("\n") + 1).includes("//") && !/^[\r\n]/.test(after);
  return (endsComment && !opensHere(node, trimmed) ? before : trimmed) + after;
}

const opensHere = (node: Node, before: string): boolean => node.parent?.offset === before.length - 1;

function commaAfter(text: string, node: Node): number | undefined {
  const scanner = createScanner(text, true);
  scanner.setPosition(node.offset + node.length);
  scanner.scan();
  return text[scanner.getTokenOffset()] === "," ? scanner.getTokenOffset() : undefined;
}
