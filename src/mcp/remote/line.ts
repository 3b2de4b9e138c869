import { randomUUID } from "node:crypto";
import { SSEClientTransport, SseError } from "@modelcontextprotocol/sdk/client/sse.js";
import { StreamableHTTPClientTransport, StreamableHTTPError } from "@modelcontextprotocol/sdk/client/streamableHttp.js";
import type { FetchLike, Transport, TransportSendOptions } from "@modelcontextprotocol/sdk/shared/transport.js";
import { isJSONRPCRequest, type JSONRPCMessage, type JSONRPCRequest } from "@modelcontextprotocol/sdk/types.js";

/** How a server that only speaks SSE answers the first POST. */
const SSE_ONLY = [400, 404, 405];
const GOODBYE_MS = 2000;

interface Listener {
  onMessage(message: JSONRPCMessage): void;
  /** The line cannot be used again. `why` follows the server's address in a sentence. */
  onLost(why: string): void;
}

const statusOf = (error: unknown) => (error instanceof StreamableHTTPError && error.code) || 0;

/** The way to a server: over whichever transport it speaks, and in a new session when it ends the old one. */
export async function openLine(server: URL, fetch: FetchLike, { onMessage, onLost }: Listener) {
  /** An ended session's transport stays open, so that its requests learn of the end and are sent again. */
  const opened: Transport[] = [];
  const renewals = new Map<Transport, Promise<void>>();
  let greeting: JSONRPCRequest | undefined;
  let greeted: (() => void) | undefined;
  let remote = await start();

  async function start(transport: Transport = new StreamableHTTPClientTransport(server, { fetch })) {
    transport.onmessage = (message) => {
      if (!("method" in message) && message.id === greeting?.id) {
        const version = "result" in message && message.result.protocolVersion;
        if (typeof version === "string") transport.setProtocolVersion?.(version);
        greeted?.();
      }
      onMessage(message);
    };
    opened.push(transport);
    await transport.start();
    return transport;
  }

  async function fallBackToSse(): Promise<void> {
    let cause: unknown; // EventSource keeps only an error's message, and would drop the command to run.
    const noting: FetchLike = (url, init) =>
      fetch(url, init).catch((error) => {
        cause = error;
        throw error;
      });
    const sse = new SSEClientTransport(server, { fetch: noting });
    remote = await start(sse).catch(async (error) => {
      await sse.close();
      throw cause ?? error;
    });
    sse.onerror = (error) => error instanceof SseError && onLost("closed the connection");
  }

  /** A host on stdio greets only once, so its greeting is repeated for it. */
  async function renewSession(first: JSONRPCRequest): Promise<void> {
    const fresh = await start();
    greeting = { ...first, id: randomUUID() };
    const answered = new Promise<void>((resolve) => {
      greeted = resolve;
    });
    await fresh.send(greeting);
    await answered;
    await fresh.send({ jsonrpc: "2.0", method: "notifications/initialized" });
    remote = fresh;
  }

  async function send(message: JSONRPCMessage, options?: TransportSendOptions): Promise<void> {
    if (isJSONRPCRequest(message) && message.method === "initialize") greeting = message;
    const used = remote;
    try {
      return await used.send(message, options);
    } catch (error) {
      if (message === greeting && SSE_ONLY.includes(statusOf(error))) await fallBackToSse();
      else if (greeting && used.sessionId && statusOf(error) === 404 && isJSONRPCRequest(message)) {
        if (!renewals.has(used)) renewals.set(used, renewSession(greeting));
        await renewals.get(used)?.catch((failure) => {
          renewals.delete(used);
          throw failure;
        });
      } else throw error;
    }
    await remote.send(message, options);
  }

  async function close(): Promise<void> {
    const impatience = setTimeout(() => void remote.close(), GOODBYE_MS);
    if (remote instanceof StreamableHTTPClientTransport) await remote.terminateSession().catch(() => {});
    clearTimeout(impatience);
    await Promise.all(opened.map((transport) => transport.close()));
  }

  return { send, close };
}
