import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import type { RequestHandlerExtra } from "@modelcontextprotocol/sdk/shared/protocol.js";
import type { ServerNotification, ServerRequest } from "@modelcontextprotocol/sdk/types.js";
import { version } from "../../package.json";
import { messageOf, PawlError } from "../platform/errors.ts";
import { registerRuns } from "./agents/resources.ts";
import { TOOLS } from "./table.ts";
import type { ToolContext } from "./tool.ts";

const HEARTBEAT_MS = 10_000;

export function createServer(place: Omit<ToolContext, "signal">): McpServer {
  const server = new McpServer({ name: "pawl", version });
  const ending = new AbortController();
  place.onExit(() => ending.abort());
  const contextWith = (signal: AbortSignal) => ({ ...place, signal: AbortSignal.any([signal, ending.signal]) });
  for (const { name, description, input, annotations, load } of TOOLS) {
    server.registerTool(name, { description, inputSchema: input, annotations }, async (given, call) => {
      const heartbeat = keepAlive(call);
      try {
        const handle = await load();
        return { content: [{ type: "text", text: await handle(given, contextWith(call.signal)) }] };
      } catch (error) {
        const next = error instanceof PawlError && error.next ? `\n${error.next}` : "";
        return { isError: true, content: [{ type: "text", text: messageOf(error) + next }] };
      } finally {
        clearInterval(heartbeat);
      }
    });
  }
  registerRuns(server, contextWith);
  return server;
}

/** A host gives up on a call that stays silent, often after a minute. */
function keepAlive({ _meta, sendNotification }: RequestHandlerExtra<ServerRequest, ServerNotification>) {
  const progressToken = _meta?.progressToken;
  if (progressToken === undefined) return undefined;
  let progress = 0;
  const beat = () =>
    sendNotification({ method: "notifications/progress", params: { progressToken, progress: ++progress } });
  return setInterval(() => beat().catch(() => {}), HEARTBEAT_MS);
}
