import { EventEmitter, once } from "node:events";
import { fileURLToPath } from "node:url";
import type {
  LogMessageParams,
  PublishDiagnosticsParams,
  RegistrationParams,
  UnregistrationParams,
} from "vscode-languageserver-protocol";
import type { ServerSpec } from "./choose-server.ts";
import type { Connection } from "./connection.ts";

/** Keeps what a server says unasked: whether it is busy, what it can do, and what it found. */
export function listen({ rpc, wait }: Connection, { loaded }: ServerSpec) {
  const busy = new Set<string | number>(loaded ? ["pawl:loading"] : []);
  /** Methods by the id of their registration: a server may renew one before it withdraws the old. */
  const registered = new Map<string, string>();
  const published = new Map<string, PublishDiagnosticsParams>();
  const events = new EventEmitter().setMaxListeners(0);
  const heard =
    <T>(note: (params: T) => unknown) =>
    (params: T) => {
      note(params);
      events.emit("signal");
    };

  // A token may be created and never used, so work counts only from its beginning.
  rpc.onUnhandledProgress(
    heard(({ token, value }) => {
      if (value?.kind === "begin") busy.add(token);
      if (value?.kind === "end") busy.delete(token);
    }),
  );
  rpc.onNotification(
    "window/logMessage",
    heard(({ message }: LogMessageParams) => loaded?.test(message) && busy.delete("pawl:loading")),
  );
  rpc.onNotification(
    "textDocument/publishDiagnostics",
    heard((report: PublishDiagnosticsParams) => {
      if (report.uri.startsWith("file:")) published.set(fileURLToPath(report.uri), report);
    }),
  );
  rpc.onRequest(
    "client/registerCapability",
    heard(({ registrations }: RegistrationParams) => {
      for (const { id, method } of registrations) registered.set(id, method);
    }),
  );
  rpc.onRequest("client/unregisterCapability", ({ unregisterations }: UnregistrationParams) => {
    for (const { id } of unregisterations) registered.delete(id);
  });
  rpc.onRequest("workspace/configuration", ({ items }: { items: unknown[] }) => items.map(() => null));
  rpc.onRequest("workspace/applyEdit", () => ({ applied: false }));
  for (const method of ["window/workDoneProgress/create", "workspace/diagnostic/refresh", "window/showMessageRequest"])
    rpc.onRequest(method, () => null);

  async function until<T>(condition: () => T | false | undefined, patience: AbortSignal): Promise<T> {
    for (;;) {
      const met = condition();
      if (met) return met;
      await wait(once(events, "signal"), patience);
    }
  }

  return { busy, registered, published, until };
}
