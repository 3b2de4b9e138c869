import fs from "node:fs";
import { relativePath } from "../../platform/files.ts";
import type { Check } from "../event.ts";
import { projectFile } from "../source/folders.ts";
import { toolFor } from "../tools/find.ts";
import { quoted, runTool } from "../tools/run.ts";

export const check: Check<"post:file"> = async ({ root, file: named }) => {
  const file = projectFile(root, named);
  const formatter = file && toolFor("format", root, file);
  if (!formatter) return undefined;
  const { program } = formatter.tool;
  const name = relativePath(root, file);
  const before = fs.readFileSync(file);
  const result = await runTool({ ...formatter, job: "format", root, files: [file], timeoutMs: 15_000 });
  if (result.kind === "missing") return undefined;
  if (result.kind !== "clean") {
    const why = result.kind === "failed" ? result.why : "failed";
    const text = `${name} is not formatted: ${program} ${why}.${await quoted(program, result.output)}`;
    return { kind: "warn", text, topic: result.kind === "failed" ? `${program} ${why}` : undefined };
  }
  if (before.equals(fs.readFileSync(file))) return undefined;
  return {
    kind: "warn",
    text: `${program} reformatted ${name}, as it will after each edit. Read it before you edit it.`,
  };
};
