import fs from "node:fs";
import path from "node:path";
import { z } from "zod";
import { entryAt } from "../../../platform/files.ts";
import { tryJson } from "../../../platform/json.ts";
import { decodeText } from "../../../platform/text.ts";

/** A project's files, by relative path. Links are not followed. */
export interface Contents {
  folder: string;
  has(file: string): boolean;
  /** Empty for a file that is not there. */
  text(file: string): string;
  /** The names in a folder, sorted. */
  list(folder: string): string[];
}

export function contentsOf(folder: string): Contents {
  const at = (file: string) => path.join(folder, file);
  return {
    folder,
    has: (file) => entryAt(folder, file) !== undefined,
    text: (file) => (entryAt(folder, file)?.isFile() ? decodeText(fs.readFileSync(at(file))).text : ""),
    list: (inner) => (entryAt(folder, inner)?.isDirectory() ? fs.readdirSync(at(inner)).sort() : []),
  };
}

/** The body of a TOML table. Reading a few plain keys does not call for a parser. */
export function tomlTable(toml: string, name: string): string {
  const tables = toml.split(/^(?=\[)/m);
  return tables.find((table) => table.startsWith(`[${name}]`)) ?? "";
}

const field = z.string().optional().catch(undefined);
const Manifest = z.object({ name: field, description: field, license: field });

/** What the project says of itself in package.json, pyproject.toml or Cargo.toml. */
export function manifestOf({ text }: Contents): z.infer<typeof Manifest> {
  const node = Manifest.safeParse(tryJson(text("package.json"))).data;
  const python = text("pyproject.toml");
  const toml =
    tomlTable(python, "project") + tomlTable(python, "tool.poetry") + tomlTable(text("Cargo.toml"), "package");
  const read = (key: keyof typeof Manifest.shape) =>
    node?.[key] ?? new RegExp(`^${key} *= *(?:\\{ *text *= *)?(["'])([^\\\\\\n]+?)\\1`, "m").exec(toml)?.[2];
  return { name: read("name"), description: read("description"), license: read("license") };
}
