import path from "node:path";
import { fileURLToPath } from "node:url";
import { createPlugin } from "./plugin.ts";
import type { Client } from "./protocol.ts";

/** This runs as scripts/opencode.js. */
const ROOT = path.resolve(fileURLToPath(import.meta.url), "../..");

const isOneTurn = (args: string[]) => args.includes("run") && !args.some((arg) => /^(?:-i|--interactive)$/.test(arg));

export default {
  id: "pawl",
  server: async ({ client, directory }: { client: Client; directory: string }, options?: unknown) =>
    createPlugin(ROOT, { client, directory, oneTurn: isOneTurn(process.argv.slice(2)) }, options),
};
