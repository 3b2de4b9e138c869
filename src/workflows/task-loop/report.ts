import path from "node:path";
import type { Ending } from "../../engine/workflow.ts";
import { Exit } from "../../platform/errors.ts";
import { oneLine, plural, some } from "../../platform/words.ts";
import type { Loop } from "./state.ts";

const MOST_LISTED = 20;

export function report({ input, list, results, ground }: Loop): Ending {
  const resultOf = new Map(results.map((result) => [result.id, result]));
  const tasks = list.tasks.map(({ id, title, status, blockers }) => {
    const before = status === "blocked" ? { blockers: blockers ?? [] } : {};
    return { id, title, status, attempts: 0, ...before, ...resultOf.get(id) };
  });
  const unfinished = tasks.filter(({ status }) => status !== "done");
  const unverified = results.filter((result) => result.status === "done" && !result.verified).map(({ id }) => id);
  const done = tasks.length - unfinished.length;
  const gitDir = ground.repo.env?.GIT_DIR;
  const kept = unfinished.some((task) => "ref" in task && task.ref);

  const lines = unfinished.slice(0, MOST_LISTED).map((task) => {
    const why =
      "blockers" in task ? `blocked: ${task.blockers?.join("; ") || "no reason recorded"}` : "waits on a blocked task";
    const where = "ref" in task && task.ref ? `\n    its work is on ${task.ref}` : "";
    return `  ${task.id} ${oneLine(task.title, 60)}: ${why}${where}`;
  });
  if (unfinished.length > MOST_LISTED) lines.push(`  and ${unfinished.length - MOST_LISTED} more`);
  if (kept && gitDir) lines.push(`Those refs are in Pawl's own repository: git --git-dir "${gitDir}" show REF`);
  if (unverified.length > 0) lines.push(`Unverified, as there was no check to run: ${some(unverified)}.`);

  const summary = [`${done} of ${plural(tasks.length, "task")} done.`, ...lines].join("\n");
  const result = { file: input.file, done, total: tasks.length, tasks };
  if (unfinished.length === 0) return { exit: Exit.passed, summary, result };
  const next = `Clear the blockers, reopen those tasks in ${path.basename(input.file)}, and run \`pawl loop\` again.`;
  return { exit: Exit.refused, summary, next, result };
}
