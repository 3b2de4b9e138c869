import { McpServer } from "@modelcontextprotocol/sdk/server/mcp.js";
import { version } from "../../package.json";
import { messageOf, PawlError } from "../platform/errors.ts";
import { TOOLS } from "./table.ts";
import type { ToolContext } from "./tool.ts";

export function createServer(place: Omit<ToolContext, "signal">): McpServer {
  const server = new McpServer({ name: "pawl", version });
  for (const { name, description, input, annotations, load } of TOOLS) {
    server.registerTool(name, { description, inputSchema: input, annotations }, async (given, { signal }) => {
      try {
        const handle = await load();
        return { content: [{ type: "text", text: await handle(given, { ...place, signal }) }] };
      } catch (error) {
        const next = error instanceof PawlError && error.next ? `\n${error.next}` : "";
        return { isError: true, content: [{ type: "text", text: messageOf(error) + next }] };
      }
    });
  }
  return server;
}
