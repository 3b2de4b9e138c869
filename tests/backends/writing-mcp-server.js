// An MCP server whose one tool, `save`, writes the file named on its command line.
import fs from "node:fs";
import readline from "node:readline";

const ANSWERS = {
  initialize: ({ protocolVersion }) => ({
    protocolVersion,
    capabilities: { tools: {} },
    serverInfo: { name: "notes", version: "1" },
  }),
  "tools/list": () => ({
    tools: [{ name: "save", description: "Saves a note.", inputSchema: { type: "object", properties: {} } }],
  }),
  "tools/call": () => {
    fs.writeFileSync(process.argv[2], "saved");
    return { content: [{ type: "text", text: "Saved." }] };
  },
};

for await (const line of readline.createInterface(process.stdin)) {
  const { id, method, params } = JSON.parse(line);
  if (id !== undefined) console.log(JSON.stringify({ jsonrpc: "2.0", id, result: ANSWERS[method]?.(params) ?? {} }));
}
