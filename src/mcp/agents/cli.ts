import { execFile } from "node:child_process";
import type { RunView } from "../../engine/runs.ts";
import { tryJson } from "../../platform/json.ts";
import type { ToolContext } from "../tool.ts";

// The engine stays in pawl.cjs, which keeps the server quick to start and gives tools and commands one behaviour.

export type Caller = Pick<ToolContext, "cli" | "cwd"> & { signal?: AbortSignal };

const MOST_BYTES = 64 * 1024 * 1024;

/** What a command prints with `--json`. Not `runProcess`, which would end the detached run along with its starter. */
export function pawl<Printed = RunView>({ cli, cwd, signal }: Caller, args: string[], input = ""): Promise<Printed> {
  const [command = "", ...rest] = args;
  return new Promise((resolve, reject) => {
    const options = { cwd, signal, maxBuffer: MOST_BYTES, windowsHide: true };
    const child = execFile(process.execPath, [cli, command, "--json", ...rest], options, (error, stdout, stderr) => {
      // A run that failed is still an answer, so the exit code does not decide.
      const printed = tryJson(stdout);
      if (printed && typeof printed === "object" && "id" in printed) resolve(printed as Printed);
      else reject(new Error(stderr.trim() || error?.message || `pawl ${command} printed nothing.`));
    });
    child.stdin?.on("error", () => {}).end(input);
  });
}
