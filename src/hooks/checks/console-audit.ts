import fs from "node:fs";
import path from "node:path";
import { ifPresent } from "../../platform/files.ts";
import { OWNER_ONLY } from "../../platform/state.ts";
import { decodeText } from "../../platform/text.ts";
import type { Check, Decision, HookEvent } from "../event.ts";
import { isNews, sessionFile } from "../memory.ts";
import { projectFile } from "../source/folders.ts";
import { isProduct, isScript } from "../source/kinds.ts";

/** An empty file whose time is the conversation's start. What was changed before that is the user's own work. */
const BEGAN = "began";
const MOST_BYTES = 1024 * 1024;

export const check: Check<"session:start" | "stop"> = async (event) => {
  if (!fs.existsSync(path.join(event.root, ".git"))) return undefined;
  if (event.name === "stop") return audit(event);
  fs.closeSync(fs.openSync(sessionFile(event, BEGAN), "a", OWNER_ONLY));
  return undefined;
};

async function audit(event: HookEvent<"stop">): Promise<Decision | undefined> {
  const { status } = await import("../../platform/git.ts");
  const { head, dirty, untracked } = await status(event);
  const began = ifPresent(() => fs.statSync(sessionFile(event, BEGAN)).mtimeMs) ?? 0;
  const suspects = dirty.flatMap((file) => {
    const real = isScript(file) && isProduct(file) && projectFile(event.root, path.join(event.root, file));
    if (!real) return [];
    const { mtimeMs, size } = fs.statSync(real);
    const text = mtimeMs >= began && size <= MOST_BYTES ? decodeText(fs.readFileSync(real)).text : "";
    return text.includes("console") ? [{ file, text }] : [];
  });
  if (suspects.length === 0) return undefined;

  const { addedLines, adds } = await import("../source/added-lines.ts");
  const { leftoversIn, listed } = await import("../source/leftovers.ts");
  const diff = head ? await addedLines(event, [head]) : undefined;
  const isAdded = (file: string, line: number) => {
    const added = diff?.get(file);
    return added ? adds(added, line) : !diff || untracked.includes(file);
  };
  const found = suspects
    .flatMap(({ file, text }) => leftoversIn(text, file, "console"))
    .filter(({ file, line, text }) => isAdded(file, line) && isNews(event, `console.log ${file} ${text}`));
  if (found.length === 0) return undefined;
  const text = `Uncommitted changes add console.log. Remove what you added for debugging; the rest may stay:\n${listed(found)}`;
  return { kind: "warn", text };
}
