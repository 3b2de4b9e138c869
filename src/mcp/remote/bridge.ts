import { randomUUID } from "node:crypto";
import { SSEClientTransport, SseError } from "@modelcontextprotocol/sdk/client/sse.js";
import { StreamableHTTPClientTransport, StreamableHTTPError } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import type { Transport } from "@modelcontextprotocol/sdk/shared/transport.js";
import {
  CancelledNotificationSchema,
  ErrorCode,
  isJSONRPCRequest,
  type JSONRPCMessage,
  type RequestId,
} from "@modelcontextprotocol/sdk/types.js";
import { formatDuration } from "../../platform/duration.ts";
import { couldNotRun, PawlError } from "../../platform/errors.ts";
import { fetchWithLogin } from "./credentials.ts";
import { type Pending, watchStreams } from "./pending.ts";
import { reasonOf } from "./requests.ts";
import { readLogin } from "./store.ts";

/** How a server that only speaks SSE answers the first POST. */
const SSE_ONLY = [400, 404, 405];
const GOODBYE_MS = 2000;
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

/** Passes messages both ways until the client leaves or the session is lost. Every request gets an answer. */
export async function bridge(client: Transport, server: URL, { headers, timeoutMs }: BridgeOptions): Promise<void> {
  const pending: Pending = new Map();
  const pingId = randomUUID();
  const fetch = watchStreams(fetchWithLogin(server, headers), pending, (id) => fail(id, "the connection was lost"));
  let remote = attach(new StreamableHTTPClientTransport(server, { fetch }));
  let initializeId: RequestId | undefined;
  let unanswered = 0;
  let lostSession: PawlError | undefined;

  function fail(id: RequestId, error: unknown): void {
    if (!pending.delete(id)) return;
    const message = explain(server, headers, error);
    void client.send({ jsonrpc: "2.0", id, error: { code: ErrorCode.InternalError, message } });
  }

  /** Only the client can begin a new session, and a closed pipe is how it learns that it must. */
  function giveUp(why: string): void {
    lostSession ??= couldNotRun(`${server.href} ${why}.`, "Connect again.");
    for (const id of pending.keys()) fail(id, lostSession);
    void client.close();
  }

  function attach(transport: Transport): Transport {
    transport.onmessage = (message) => {
      unanswered = 0;
      if (!("method" in message) && message.id !== undefined) {
        if (!pending.delete(message.id)) return;
        const version = message.id === initializeId && "result" in message && message.result.protocolVersion;
        if (typeof version === "string") transport.setProtocolVersion?.(version);
      }
      void client.send(message);
    };
    return transport;
  }

  async function fallBackToSse(): Promise<void> {
    await remote.close();
    let cause: unknown; // EventSource keeps only an error's message, and would drop the command to run.
    const noting: typeof fetch = (url, init) =>
      fetch(url, init).catch((error) => {
        cause = error;
        throw error;
      });
    remote = attach(new SSEClientTransport(server, { fetch: noting }));
    await remote.start().catch(async (error) => {
      await remote.close();
      remote = attach(new StreamableHTTPClientTransport(server, { fetch }));
      await remote.start();
      throw cause ?? error;
    });
    remote.onerror = (error) => error instanceof SseError && giveUp("closed the connection");
  }

  async function forward(message: JSONRPCMessage, id?: RequestId): Promise<void> {
    const onresumptiontoken = (lastEvent: string) =>
      id !== undefined && pending.has(id) && pending.set(id, { lastEvent });
    try {
      await remote.send(message, { onresumptiontoken });
    } catch (error) {
      const status = (error instanceof StreamableHTTPError && error.code) || 0;
      if (status === 404 && remote.sessionId) return giveUp("ended the session");
      if (id === undefined || id !== initializeId || !SSE_ONLY.includes(status)) throw error;
      await fallBackToSse();
      await remote.send(message);
    }
  }

  // Requests run side by side, but none may overtake the handshake.
  let handshake: Promise<unknown> = remote.start();
  client.onmessage = (message) => {
    const id = isJSONRPCRequest(message) ? message.id : undefined;
    const method = "method" in message ? message.method : "";
    const cancelled = CancelledNotificationSchema.safeParse(message).data?.params.requestId;
    if (cancelled !== undefined) pending.delete(cancelled);
    if (id !== undefined) pending.set(id, {});
    if (method === "initialize") initializeId = id;
    const sent = handshake.then(() => forward(message, id)).catch((error) => id !== undefined && fail(id, error));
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
  const impatience = setTimeout(() => void remote.close(), GOODBYE_MS);
  if (remote instanceof StreamableHTTPClientTransport && !lostSession) await remote.terminateSession().catch(() => {});
  clearTimeout(impatience);
  await remote.close();
  if (lostSession) throw lostSession;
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
