import { couldNotRun } from "./errors.ts";
import type { Repo } from "./git.ts";
import { excerpt, runProcess } from "./process.ts";

const TIMEOUT_MS = 30 * 60_000;

/** Runs the GitHub CLI, which never gets to prompt, and gives what it printed. For short answers only. */
export async function gh(repo: Repo, args: string[]): Promise<string> {
  const [stdout, stderr] = [excerpt(64_000), excerpt(4000)];
  const end = await runProcess({
    command: "gh",
    args,
    cwd: repo.root,
    env: { GH_PROMPT_DISABLED: "1", GH_NO_UPDATE_NOTIFIER: "1", GIT_TERMINAL_PROMPT: "0", ...repo.env },
    signal: repo.signal,
    track: repo.track,
    timeoutMs: TIMEOUT_MS,
    onStdout: stdout.add,
    onStderr: stderr.add,
  });
  repo.signal?.throwIfAborted();
  if (end.how === "missing") {
    throw couldNotRun("gh is not on the PATH.", "Install the GitHub CLI, run `gh auth login` and try again.");
  }
  if (end.how === "exited" && end.code === 0) return stdout.text().trim();
  throw couldNotRun(
    `gh ${args.slice(0, 2).join(" ")} failed: ${end.how === "exited" ? stderr.text().trim() : "it timed out"}`,
    "Fix what gh reports and try again. `gh auth status` shows whether you are logged in.",
  );
}
