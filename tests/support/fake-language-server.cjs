// A language server that pushes diagnostics. Words in the open file choose how it behaves.
const fs = require("node:fs");
const { createMessageConnection, ProgressType } = require("vscode-jsonrpc/node");

fs.appendFileSync("pids", `${process.pid}\n`);
const rpc = createMessageConnection(process.stdin, process.stdout);
const start = { line: 0, character: 0 };
const range = { start, end: { line: 0, character: 1 } };
const progress = (kind) => rpc.sendProgress(new ProgressType(), "load", { kind });
let asked = 0;

function check({ uri, version }, text) {
  if (text.includes("crash")) process.exit(3);
  rpc.sendNotification("textDocument/publishDiagnostics", { uri, version: version - 1, diagnostics: [] });
  if (text.includes("silent")) return;
  const diagnostics = text.split(" ").map((message) => ({ range, message }));
  rpc.sendNotification("textDocument/publishDiagnostics", { uri, version, diagnostics });
}

rpc.onRequest("initialize", () => ({ capabilities: {} }));
rpc.onNotification("textDocument/didOpen", ({ textDocument }) => check(textDocument, textDocument.text));
rpc.onNotification("textDocument/didChange", (params) => check(params.textDocument, params.contentChanges[0].text));
rpc.onRequest("textDocument/references", async ({ textDocument: { uri } }) => {
  if (asked++ > 0) return [{ uri, range }];
  await progress("begin");
  setTimeout(() => progress("end"), 200);
  return [];
});
rpc.listen();
