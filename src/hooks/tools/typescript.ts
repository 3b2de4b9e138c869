import fs from "node:fs";
import path from "node:path";
import * as z from "zod/mini";
import { parseJson } from "../../platform/json.ts";
import { digest, privateFolder, statePath } from "../../platform/state.ts";
import { readText } from "../../platform/text.ts";
import { foldersAbove, projectFile } from "../source/folders.ts";
import { findProgram } from "./find.ts";
import { runProgram } from "./run.ts";

const Config = z.object({
  files: z.optional(z.array(z.string())),
  include: z.optional(z.array(z.string())),
  references: z.optional(z.array(z.object({ path: z.string() }))),
});

export interface Diagnostic {
  /** Absent for a mistake in the options. */
  file?: string;
  text: string;
}

export type Compilation =
  | { kind: "checked"; files: Set<string>; errors: Diagnostic[] }
  | { kind: "failed"; why: string; output: string }
  | { kind: "missing" };

/** The projects that may hold a file: the nearest tsconfig.json, then those that it refers to. */
export function projectsFor(root: string, file: string): string[] {
  const nearest = foldersAbove(root, file)
    .map((folder) => path.join(folder, "tsconfig.json"))
    .find((config) => fs.existsSync(config));
  const configs = new Set(nearest ? [nearest] : []);
  const projects: string[] = [];
  for (const config of configs) {
    const { files, include, references = [] } = parseJson(config, readText(config).text.trim() || "{}", Config);
    // One that only lists others would pass whatever the code is.
    if (files?.length !== 0 || include?.length) projects.push(config);
    for (const reference of references) {
      const target = path.resolve(path.dirname(config), reference.path);
      const found = projectFile(root, target) ?? projectFile(root, path.join(target, "tsconfig.json"));
      if (found) configs.add(found);
    }
  }
  return projects;
}

/** Checks one project and writes nothing into the work tree, which is why this is not `tsc --build`. */
export async function compile(root: string, config: string, timeoutMs: number): Promise<Compilation> {
  const tsc = findProgram("tsc", root, config);
  if (!tsc) return { kind: "missing" };
  const buildInfo = path.join(privateFolder(statePath(root, "tsc")), `${digest(config).slice(0, 16)}.tsbuildinfo`);
  const flags = ["--noEmit", "--incremental", "--tsBuildInfoFile", buildInfo, "--pretty", "false", "--listFiles"];
  const result = await runProgram([...tsc, "--project", config, ...flags], { cwd: root, timeoutMs });
  if (result.kind === "missing" || result.kind === "failed") return result;

  const entries = result.output.split(/\r?\n(?! )/); // An error's details are indented below it.
  const errors = entries.flatMap((text) => {
    const found = /^(?:(.+?)\(\d+,\d+\): )?error TS\d+/.exec(text);
    return found ? [{ file: found[1] && path.resolve(root, found[1]), text }] : [];
  });
  if (result.kind === "problems" && errors.length === 0) return { ...result, kind: "failed", why: "failed" };
  const listed = entries.filter((entry) => path.isAbsolute(entry));
  return { kind: "checked", files: new Set(listed.map((file) => path.resolve(file))), errors };
}
