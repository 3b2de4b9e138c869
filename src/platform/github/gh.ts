import { couldNotRun } from "../errors.ts";
import type { Repo } from "../git.ts";
import { capture } from "../process.ts";

const TIMEOUT_MS = 30 * 60_000;
const MAX_BYTES = 64 * 1024 * 1024;

/** No prompt, and none of the settings that would put colour or a log into what is parsed. */
const PLAIN = {
  GH_PROMPT_DISABLED: "1",
  GH_NO_UPDATE_NOTIFIER: "1",
  GIT_TERMINAL_PROMPT: "0",
  GH_FORCE_TTY: undefined,
  GH_DEBUG: undefined,
  CLICOLOR_FORCE: undefined,
};

export interface GhResult {
  ok: boolean;
  stdout: string;
  stderr: string;
}

/** For a call of the GitHub CLI whose failure is an answer. */
export async function tryGh(
  repo: Repo,
  args: string[],
  { input, timeoutMs = TIMEOUT_MS }: { input?: string; timeoutMs?: number } = {},
): Promise<GhResult> {
  const { root: cwd, signal, track } = repo;
  const spec = { command: "gh", args, cwd, env: { ...PLAIN, ...repo.env }, input, signal, track, timeoutMs };
  const tooMuch = () => couldNotRun(`gh printed more than ${MAX_BYTES} bytes.`, "Ask for less at a time.");
  const { end, stdout, stderr } = await capture(spec, MAX_BYTES, tooMuch);
  if (end.how === "missing") {
    throw couldNotRun("gh is not on the PATH.", "Install the GitHub CLI, run `gh auth login` and try again.");
  }
  if (end.how !== "exited") return { ok: false, stdout: "", stderr: "timeout" };
  return { ok: end.code === 0, stdout, stderr: stderr.trim() };
}

export const ghFailed = (what: string, reason: string) =>
  couldNotRun(
    `${what} failed: ${reason}`,
    "Fix what gh reports and try again. `gh auth status` shows whether you are logged in.",
  );

/** Runs the GitHub CLI and gives what it printed. */
export async function gh(repo: Repo, args: string[]): Promise<string> {
  const { ok, stdout, stderr } = await tryGh(repo, args);
  if (!ok) throw ghFailed(`gh ${args.slice(0, 2).join(" ")}`, stderr);
  return stdout.trim();
}
