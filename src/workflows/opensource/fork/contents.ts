import fs from "node:fs";
import path from "node:path";
import { decodeText, type SavedText } from "../../../platform/text.ts";

const MAX_BYTES = 64 * 1024 * 1024;

export type Contents = { kind: "text"; saved: SavedText } | { kind: "binary"; bytes: Buffer } | { kind: "too-large" };

export function contentsOf(folder: string, file: string): Contents {
  const at = path.join(folder, file);
  if (fs.statSync(at).size > MAX_BYTES) return { kind: "too-large" };
  const bytes = fs.readFileSync(at);
  const saved = decodeText(bytes);
  return saved.text.includes("\0") ? { kind: "binary", bytes } : { kind: "text", saved };
}

export function textOf(folder: string, file: string): string | undefined {
  const contents = contentsOf(folder, file);
  return contents.kind === "text" ? contents.saved.text : undefined;
}
