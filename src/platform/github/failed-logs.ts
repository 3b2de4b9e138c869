import { z } from "zod";
import { tryJson } from "../json.ts";
import type { GitHub } from "./repository.ts";
import { get } from "./request.ts";

const MOST_LOGS = 5;
const PAGE = 100;
const MOST_PAGES = 10;
const HARMLESS = [null, "success", "skipped", "neutral"];

const CheckRuns = z.object({
  check_runs: z.array(
    z.object({
      id: z.int(),
      name: z.string(),
      conclusion: z.string().nullable(),
      output: z.object({ summary: z.string().nullish(), text: z.string().nullish() }).optional(),
    }),
  ),
});

/** What the first few failed checks of a commit printed. Only Actions has logs; other checks give their summary. */
export async function fetchFailedLogs(github: GitHub, commit: string): Promise<{ name: string; log: string }[]> {
  const repository = `repos/${github.owner}/${github.name}`;
  const failed: z.infer<typeof CheckRuns>["check_runs"] = [];
  for (let page = 1; page <= MOST_PAGES && failed.length < MOST_LOGS; page++) {
    const { text } = await get(github, `${repository}/commits/${commit}/check-runs?per_page=${PAGE}&page=${page}`);
    const runs = CheckRuns.safeParse(tryJson(text)).data?.check_runs ?? [];
    failed.push(...runs.filter(({ conclusion }) => !HARMLESS.includes(conclusion)));
    if (runs.length < PAGE) break;
  }
  const logs = [];
  for (const { id, name, conclusion, output } of failed.slice(0, MOST_LOGS)) {
    const reply = await get(github, `${repository}/actions/jobs/${id}/logs`);
    const summary = [`No log could be read (${conclusion}).`, output?.summary, output?.text].filter(Boolean);
    logs.push({ name, log: reply.ok ? reply.text : summary.join("\n") });
  }
  return logs;
}
