import fs from "node:fs";
import { ifPresent, relativePath } from "../../platform/files.ts";
import { tryJson } from "../../platform/json.ts";
import { OWNER_ONLY } from "../../platform/state.ts";
import { plural } from "../../platform/words.ts";
import type { Check, Decision, HookEvent } from "../event.ts";
import { isNews, sessionFile } from "../memory.ts";
import { projectFile } from "../source/folders.ts";
import type { Diagnostic } from "../tools/typescript.ts";

const EDITED = "typecheck-edited.v1.jsonl";
const ROUNDS = "typecheck-rounds.v1";
/** One check and two looks at the repairs. After that the agent may stop, whatever is left. */
const MOST_ROUNDS = 3;
const TIME_MS = 50_000;

export const check: Check<"post:file" | "stop"> = (event) => {
  if (event.name === "stop") return checkEdited(event);
  const file = projectFile(event.root, event.file);
  if (file) fs.appendFileSync(sessionFile(event, EDITED), `${JSON.stringify(file)}\n`, { mode: OWNER_ONLY });
  return undefined;
};

function takeEdited(event: HookEvent<"stop">): string[] {
  const [notes, rounds] = [sessionFile(event, EDITED), sessionFile(event, ROUNDS)];
  if (!event.continued) fs.rmSync(rounds, { force: true });
  if (!fs.existsSync(notes)) return [];
  fs.appendFileSync(rounds, ".", { mode: OWNER_ONLY });
  if (fs.statSync(rounds).size > MOST_ROUNDS) return [];
  const lines = ifPresent(() => fs.readFileSync(notes, "utf8").split("\n")) ?? [];
  fs.rmSync(notes, { force: true });
  return [...new Set(lines)].map(tryJson).filter((file): file is string => typeof file === "string");
}

async function checkEdited(event: HookEvent<"stop">): Promise<Decision[]> {
  const edited = takeEdited(event).filter((file) => fs.existsSync(file));
  if (edited.length === 0) return [];
  const { compile, projectsFor } = await import("../tools/typescript.ts");
  const { quoted } = await import("../tools/run.ts");
  const deadline = Date.now() + TIME_MS;
  const [tried, covered] = [new Set<string>(), new Set<string>()];
  const texts: string[] = [];
  for (const file of edited) {
    for (const config of projectsFor(event.root, file)) {
      if (covered.has(file) || tried.has(config)) continue;
      tried.add(config);
      const name = relativePath(event.root, config);
      const result = await compile(event.root, config, Math.max(1, deadline - Date.now()));
      if (result.kind === "failed") {
        texts.push(`tsc ${result.why}, so the types of ${name} are unchecked.${await quoted("tsc", result.output)}`);
      }
      if (result.kind !== "checked") continue;
      const held = edited.filter((each) => result.files.has(each));
      if (held.length === 0 && result.files.size > 0) continue;
      for (const each of held) covered.add(each);
      const report = reportOf(event, name, result.errors, held);
      if (report) texts.push(report.summary + (await quoted("tsc", report.output)));
    }
  }
  // Only rounds that send the agent back count, or a long plan would go unchecked after its third turn.
  if (texts.length === 0) fs.rmSync(sessionFile(event, ROUNDS), { force: true });
  return texts.map((text) => ({ kind: "warn", text }));
}

function reportOf(event: HookEvent<"stop">, project: string, errors: Diagnostic[], edited: string[]) {
  const isOwn = ({ file }: Diagnostic) => !!file && edited.includes(file);
  const own = errors.filter(isOwn);
  // An edit can break a caller, but an old error must not cost a turn each time that its line moves.
  const others = errors.filter((error) => !isOwn(error) && isNews(event, error.text.replace(/\(\d+,\d+\)/, "")));
  const shown = [...own, ...others].map(({ text }) => text);
  if (shown.length === 0) return undefined;
  const elsewhere = others.length > 0 ? `, and ${others.length} elsewhere that may have been there before` : "";
  const advice = shown.some((text) => text.includes("error TS6305"))
    ? "A project that it refers to is not built: run `tsc --build` for a full check."
    : "Fix what your edits caused.";
  const summary = `${project} has ${plural(own.length, "type error")} in the files you edited${elsewhere}. ${advice}`;
  return { summary, output: shown.join("\n") };
}
