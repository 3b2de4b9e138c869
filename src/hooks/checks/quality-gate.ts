import { relativePath } from "../../platform/files.ts";
import { lineAt, readText } from "../../platform/text.ts";
import type { Check } from "../event.ts";
import { projectFile } from "../source/folders.ts";
import { type Configured, toolFor } from "../tools/find.ts";
import { quoted, runTool } from "../tools/run.ts";

export const check: Check<"post:file"> = async ({ root, file: named }) => {
  const file = projectFile(root, named);
  if (!file) return undefined;
  const name = relativePath(root, file);
  const checker = toolFor("check", root, file);
  const text = (checker && (await findings(checker, root, file))) || (name.endsWith(".json") && (await badJson(file)));
  return text ? { kind: "warn", text: `${name} ${text}` } : undefined;
};

async function findings(checker: Configured, root: string, file: string) {
  const { program } = checker.tool;
  const result = await runTool({ ...checker, job: "check", root, files: [file], timeoutMs: 10_000 });
  if (result.kind === "clean" || result.kind === "missing") return undefined;
  const verdict = result.kind === "failed" ? `is unchecked: ${program} ${result.why}` : `does not pass ${program}`;
  // Without the time that the tool took, the same findings are the same text, and so are said once.
  return `${verdict}.${await quoted(program, result.output.replace(/^Checked \d+ files? in .*$/m, ""))}`;
}

/** Comments and trailing commas pass, since many files named .json may have them. */
async function badJson(file: string): Promise<string | undefined> {
  const { parse } = await import("jsonc-parser");
  const { text } = readText(file);
  const errors: Parameters<typeof parse>[1] = [];
  parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  return errors[0] && `is not valid JSON at line ${lineAt(text, errors[0].offset)}.`;
}
