import path from "node:path";
import { fileURLToPath } from "node:url";
import { createPlugin } from "./plugin.ts";
import type { Client } from "./protocol.ts";

/** This runs as scripts/opencode.js. */
const ROOT = path.resolve(fileURLToPath(import.meta.url), "../..");

export default {
  id: "pawl",
  server: async ({ client, directory }: { client: Client; directory: string }, options?: unknown) =>
    createPlugin(ROOT, { client, directory, oneTurn: process.argv.slice(2).includes("run") }, options),
};
