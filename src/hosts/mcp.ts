import path from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { StdioServerTransport } from "@modelcontextprotocol/sdk/server/stdio.js";
import { createServer } from "../mcp/server.ts";

// The MCP server's process. It lives for as long as its host keeps stdin open.

const CLEAN_UP_MS = 5000;

const cleanUps = new Set<() => unknown>();
let ending = false;

async function end(): Promise<void> {
  if (ending) return;
  ending = true;
  await Promise.race([Promise.allSettled([...cleanUps].map(async (cleanUp) => cleanUp())), sleep(CLEAN_UP_MS)]);
  process.exit(0);
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, end);
process.stdin.on("end", end).on("close", end);
process.stdout.on("error", end);

void createServer({
  cwd: process.cwd(),
  cli: path.join(__dirname, "pawl.cjs"),
  onExit: (cleanUp) => cleanUps.add(cleanUp),
}).connect(new StdioServerTransport());
