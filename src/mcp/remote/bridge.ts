import { randomUUID } from "node:crypto";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import {
  CancelledNotificationSchema,
  ErrorCode,
  isJSONRPCRequest,
  type RequestId,
} from "@modelcontextprotocol/sdk/types.js";
import { formatDuration } from "../../platform/duration.ts";
import { couldNotRun, PawlError } from "../../platform/errors.ts";
import { fetchWithLogin } from "./credentials.ts";
import { openLine } from "./line.ts";
import { type Pending, watchStreams } from "./pending.ts";
import { reasonOf } from "./requests.ts";
import { readLogin } from "./store.ts";

const PINGS = 4;

export interface BridgeOptions {
  headers: Headers;
  /** How long the server may answer nothing, pings included, while a request waits. */
  timeoutMs: number;
}

export async function bridgeStdio(server: URL, options: BridgeOptions): Promise<void> {
  const client = new StdioServerTransport();
  process.stdin.once("end", () => void client.close());
  await bridge(client, server, options);
}

/** Passes messages both ways until the client leaves or the server is lost. Every request gets an answer. */
export async function bridge(client: Transport, server: URL, { headers, timeoutMs }: BridgeOptions): Promise<void> {
  const pending: Pending = new Map();
  const pingId = randomUUID();
  const fetch = watchStreams(fetchWithLogin(server, headers), pending, (id) => fail(id, "the connection was lost"));
  let unanswered = 0;
  let lost: PawlError | undefined;
  const remote = await openLine(server, fetch, {
    onLost: giveUp,
    onMessage(message) {
      unanswered = 0;
      if ("method" in message || message.id === undefined || pending.delete(message.id)) void client.send(message);
    },
  });

  function fail(id: RequestId, error: unknown): void {
    if (!pending.delete(id)) return;
    const message = explain(server, headers, error);
    void client.send({ jsonrpc: "2.0", id, error: { code: ErrorCode.InternalError, message } });
  }

  /** A closed pipe is how the client learns that it must start again. */
  function giveUp(why: string): void {
    lost ??= couldNotRun(`${server.href} ${why}.`, "Connect again.");
    for (const id of pending.keys()) fail(id, lost);
    void client.close();
  }

  // Requests run side by side, but none may overtake the handshake.
  let handshake: Promise<unknown> = Promise.resolve();
  client.onmessage = (message) => {
    const id = isJSONRPCRequest(message) ? message.id : undefined;
    const method = "method" in message ? message.method : "";
    const cancelled = CancelledNotificationSchema.safeParse(message).data?.params.requestId;
    if (cancelled !== undefined) pending.delete(cancelled);
    if (id !== undefined) pending.set(id, {});
    const onresumptiontoken = (lastEvent: string) =>
      id !== undefined && pending.has(id) && pending.set(id, { lastEvent });
    const sent = handshake
      .then(() => remote.send(message, { onresumptiontoken }))
      .catch((error) => id !== undefined && fail(id, error));
    if (method === "initialize" || method === "notifications/initialized") handshake = sent;
  };

  // A slow tool and a dead network are both silent. Only the first answers a ping.
  const heartbeat = setInterval(() => {
    if (pending.size === 0) unanswered = 0;
    else if (++unanswered > PINGS) giveUp(`answered nothing for ${formatDuration(timeoutMs)}`);
    else remote.send({ jsonrpc: "2.0", id: `${pingId}-${Date.now()}`, method: "ping" }).catch(() => {});
  }, timeoutMs / PINGS);

  await new Promise<void>((resolve, reject) => {
    client.onclose = resolve;
    client.start().catch(reject);
  });
  clearInterval(heartbeat);
  pending.clear();
  await remote.close();
  if (lost) throw lost;
}

/** An error page may repeat the request's headers, and this text goes to a model. */
function explain(server: URL, headers: Headers, error: unknown): string {
  if (error instanceof PawlError) return `${error.message} ${error.next}`;
  const secrets = [...headers.values(), accessTokenOf(server)].filter(Boolean);
  const reason = secrets.reduce((text, secret) => text.replaceAll(secret, "[hidden]"), reasonOf(error));
  return `No answer from ${server.href}: ${reason.slice(0, 500)}`;
}

function accessTokenOf(server: URL): string {
  try {
    return readLogin(server)?.accessToken ?? "";
  } catch {
    return ""; // A login that cannot be read was not sent.
  }
}
