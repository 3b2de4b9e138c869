import fs from "node:fs";
import { type McpServer, ResourceTemplate } from "@modelcontextprotocol/sdk/server/mcp.js";
import { type Caller, pawl } from "./cli.ts";

const VIEWS = {
  status: {
    mimeType: "application/json",
    read: async (caller: Caller, id: string) => JSON.stringify(await pawl(caller, ["status", "--", id])),
  },
  report: {
    mimeType: "text/html",
    read: async (caller: Caller, id: string) =>
      fs.readFileSync((await pawl<{ file: string }>(caller, ["report", "--", id])).file, "utf8"),
  },
};

/** Templates with no list: hosts list resources as they connect, and nothing may be started for that. */
export function registerRuns(server: McpServer, callerWith: (signal: AbortSignal) => Caller): void {
  for (const [view, { mimeType, read }] of Object.entries(VIEWS)) {
    const template = new ResourceTemplate(`pawl://runs/{id}/${view}`, { list: undefined });
    const about = { description: `A run's ${view}`, mimeType };
    server.registerResource(`run-${view}`, template, about, async (uri, { id }, { signal }) => ({
      contents: [{ uri: uri.href, mimeType, text: await read(callerWith(signal), String(id)) }],
    }));
  }
}
