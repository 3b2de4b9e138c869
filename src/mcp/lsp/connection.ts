import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import {
  CancellationTokenSource,
  createMessageConnection,
  ErrorCodes,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";
import { couldNotRun, PawlError } from "../../platform/errors.ts";
import { excerpt, startable } from "../../platform/process.ts";
import { ATTACHED, endTree, identify } from "../../platform/process-tree.ts";
import { oneLine } from "../../platform/words.ts";
import type { ServerSpec } from "./choose-server.ts";

export type Connection = ReturnType<typeof connect>;

/** `RequestCancelled`, `ContentModified` and `ServerCancelled`: the server dropped a request, and may be asked again. */
const DROPPED = [-32800, -32801, -32802];
const RETRY_MS = 100;
const GOODBYE_MS = 1000;

/** A server's process and the line to it. */
export function connect({ name, program, args, root, env }: ServerSpec) {
  const marker = `PAWL_TREE_${randomBytes(6).toString("hex")}`;
  const server = startable(program, args);
  const child = spawn(server.command, server.args, {
    cwd: root,
    env: { ...process.env, ...env, [marker]: ATTACHED },
    detached: process.platform !== "win32",
    windowsHide: true,
  });
  const tree = child.pid === undefined ? undefined : { ...identify(child.pid), marker };
  const complaints = excerpt(600);
  child.stderr.on("data", complaints.add);

  let ended: PawlError | undefined;
  const gone = new Promise<PawlError>((resolve) => {
    const end = (why: string) => {
      ended ??= couldNotRun(
        `The language server ${name} ended (${why}). ${complaints.text()}`.trim(),
        "Check that it runs in this project.",
      );
      resolve(ended);
    };
    child.on("error", (error) => end(error.message));
    child.on("exit", (code, signal) => end(signal ?? `exit code ${code}`));
  });

  // The library leaves a rejection unhandled when a request cannot be written. The process's end reports it instead.
  const writer = new StreamMessageWriter(child.stdin);
  const write = writer.write.bind(writer);
  writer.write = (message) => write(message).catch(() => void child.kill());
  const rpc = createMessageConnection(new StreamMessageReader(child.stdout), writer);
  rpc.listen();

  /** No wait outlasts the process, or the caller's patience. */
  async function wait<T>(work: Promise<T>, patience?: AbortSignal): Promise<T> {
    const impatient = new Promise((resolve) => {
      if (patience?.aborted) resolve(patience.reason);
      else patience?.addEventListener("abort", () => resolve(patience.reason));
    });
    return Promise.race([work, Promise.race([gone, impatient]).then((why) => Promise.reject(why))]);
  }

  async function request<T>(method: string, params: object, patience?: AbortSignal): Promise<T> {
    for (;;) {
      const cancellation = new CancellationTokenSource();
      try {
        return await wait(rpc.sendRequest<T>(method, params, cancellation.token), patience);
      } catch (error) {
        if (patience?.aborted) cancellation.cancel();
        if (patience?.aborted || error instanceof PawlError) throw error;
        if (!(error instanceof ResponseError) || error.code === ErrorCodes.PendingResponseRejected)
          throw await wait(gone, patience);
        if (!DROPPED.includes(error.code)) throw refusal(name, method, error);
      }
      await wait(sleep(RETRY_MS), patience);
    }
  }

  /** Messages leave in order, so there is nothing to wait for. */
  const notify = (method: string, params: object): void =>
    void (async () => rpc.sendNotification(method, params))().catch(() => {});

  async function goodbye(): Promise<void> {
    await rpc.sendRequest("shutdown");
    await rpc.sendNotification("exit");
    await gone;
  }

  return {
    rpc,
    request,
    notify,
    wait,
    hasEnded: () => ended !== undefined,
    /** A server that is asked first can save its index and remove its lock files. */
    async close() {
      await wait(goodbye(), AbortSignal.timeout(GOODBYE_MS)).catch(() => {});
      rpc.dispose();
      if (tree) await endTree(tree);
    },
  };
}

const refusal = (name: string, method: string, { code, message }: ResponseError): PawlError =>
  code === ErrorCodes.MethodNotFound
    ? couldNotRun(`The language server ${name} does not offer ${method}.`, "Use another tool, or a text search.")
    : couldNotRun(`The language server ${name} refused: ${oneLine(message, 400)}`, "Check the request, or ask again.");
