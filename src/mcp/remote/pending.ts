import type { FetchLike } from "@modelcontextprotocol/sdk/shared/transport.js";
import { isJSONRPCRequest, type RequestId } from "@modelcontextprotocol/sdk/types.js";
import { tryJson } from "../../platform/json.ts";

/** The requests that await an answer, each with the last event from which its stream could be resumed. */
export type Pending = Map<RequestId, { lastEvent?: string }>;

/** Lets the transport read what arrived just before a stream ended. */
const DRAIN_MS = 100;

/** The SDK says nothing when a stream ends without its answer and cannot be resumed. This reports it as `lost`. */
export function watchStreams(fetchFn: FetchLike, pending: Pending, lost: (id: RequestId) => void): FetchLike {
  return async (url, init) => {
    const resumedFrom = new Headers(init?.headers).get("last-event-id") ?? undefined;
    const sent = typeof init?.body === "string" ? tryJson(init.body) : undefined;
    const resumed = resumedFrom ? [...pending].find(([, { lastEvent }]) => lastEvent === resumedFrom) : undefined;
    const id = isJSONRPCRequest(sent) ? sent.id : resumed?.[0];
    if (id === undefined) return fetchFn(url, init);

    const ended = () => void setTimeout(() => pending.get(id)?.lastEvent === resumedFrom && lost(id), DRAIN_MS);
    const response = await fetchFn(url, init).catch((error) => {
      if (resumed) ended();
      throw error;
    });
    if (resumed && response.status >= 400) ended();
    const streams = response.status === 200 && response.headers.get("content-type")?.includes("text/event-stream");
    if (!streams || !response.body) return response;
    const { readable, writable } = new TransformStream();
    response.body.pipeTo(writable).then(ended, ended);
    return new Response(readable, response);
  };
}
