import { EventEmitter, once } from "node:events";
import { fileURLToPath } from "node:url";
import type { LogMessageParams, PublishDiagnosticsParams, RegistrationParams } from "vscode-languageserver-protocol";
import type { ServerSpec } from "./choose-server.ts";
import type { Connection } from "./connection.ts";

/** Keeps what a server says unasked: whether it is busy, what it can do, and what it found. */
export function listen({ rpc, whileAlive }: Connection, { loaded }: ServerSpec) {
  const busy = new Set<string | number>(loaded ? ["pawl:loading"] : []);
  const registered = new Set<string>();
  const published = new Map<string, PublishDiagnosticsParams>();
  const events = new EventEmitter();
  const heard =
    <T>(note: (params: T) => unknown) =>
    (params: T) => {
      note(params);
      events.emit("signal");
    };

  // A token may be created and never used, so work counts only from its first report.
  rpc.onRequest("window/workDoneProgress/create", () => null);
  rpc.onUnhandledProgress(heard(({ token, value }) => (value.kind === "end" ? busy.delete(token) : busy.add(token))));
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
      for (const { method } of registrations) registered.add(method);
    }),
  );
  rpc.onRequest("workspace/configuration", ({ items }: { items: unknown[] }) => items.map(() => null));
  for (const method of ["client/unregisterCapability", "workspace/diagnostic/refresh", "window/showMessageRequest"])
    rpc.onRequest(method, () => null);

  async function until<T>(condition: () => T | false | undefined): Promise<T> {
    for (;;) {
      const met = condition();
      if (met) return met;
      await whileAlive(once(events, "signal"));
    }
  }

  return { busy, registered, published, until };
}
