import { spawn } from "node:child_process";
import { randomBytes } from "node:crypto";
import {
  createMessageConnection,
  ErrorCodes,
  ResponseError,
  StreamMessageReader,
  StreamMessageWriter,
} from "vscode-jsonrpc/node";
import { couldNotRun, messageOf, PawlError } from "../../platform/errors.ts";
import { excerpt, startable } from "../../platform/process.ts";
import { endTree, identify } from "../../platform/process-tree.ts";
import { oneLine } from "../../platform/words.ts";
import type { ServerSpec } from "./choose-server.ts";

export type Connection = ReturnType<typeof connect>;

/** A server's process and the line to it. */
export function connect({ name, program, args, root, env }: ServerSpec) {
  const marker = `PAWL_TREE_${randomBytes(6).toString("hex")}`;
  const server = startable(program, args);
  const child = spawn(server.command, server.args, {
    cwd: root,
    env: { ...process.env, ...env, [marker]: "1" },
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

  async function failure(error: unknown): Promise<unknown> {
    if (error instanceof PawlError) return error;
    if (!(error instanceof ResponseError) || error.code === ErrorCodes.PendingResponseRejected) return gone;
    return couldNotRun(
      `The language server ${name} refused: ${oneLine(messageOf(error), 400)}`,
      "Check the request, or ask again.",
    );
  }

  /** No wait outlasts the process. */
  const whileAlive = <T>(work: Promise<T>): Promise<T> =>
    Promise.race([work, gone.then((error) => Promise.reject(error))]);

  async function request<T>(method: string, params: object): Promise<T> {
    try {
      return await whileAlive(rpc.sendRequest<T>(method, params));
    } catch (error) {
      throw await failure(error);
    }
  }

  return {
    rpc,
    request,
    whileAlive,
    hasEnded: () => ended !== undefined,
    notify: (method: string, params: object) =>
      whileAlive((async () => rpc.sendNotification(method, params))().catch(() => {})),
    async close() {
      rpc.dispose();
      if (tree) await endTree(tree);
    },
  };
}
