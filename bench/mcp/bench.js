import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { Client } from "@modelcontextprotocol/sdk/client/index.js";
import { StdioClientTransport } from "@modelcontextprotocol/sdk/client/stdio.js";
import { PLUGIN } from "../../tests/support/paths.js";
import { createWorld } from "../../tests/support/world.js";
import { median, ratio, time, timed } from "../measure.js";

const ROUNDS = 15;

export default async function measure() {
  const world = createWorld();
  const place = { cwd: world.dir, env: world.env };
  const [bare, listed] = [[], []];
  for (let round = 0; round < ROUNDS; round++) {
    bare.push((await timed(() => once(spawn(process.execPath, ["-e", "0"], place), "close"))).ms);
    const client = new Client({ name: "bench", version: "1" });
    const args = [path.join(PLUGIN, "scripts/mcp.cjs")];
    const transport = new StdioClientTransport({ command: process.execPath, args, ...place });
    const { result, ms } = await timed(() => client.connect(transport).then(() => client.listTools()));
    await client.close();
    if (result.tools.length === 0) throw new Error("The server listed no tools.");
    listed.push(ms);
  }
  await world.dispose();
  return [
    time("node -e 0", median(bare)),
    time("start-up to tool list", median(listed)),
    ratio("against node -e 0", median(listed) / median(bare), 3),
  ];
}
