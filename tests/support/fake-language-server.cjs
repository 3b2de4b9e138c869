// A language server that pushes diagnostics. Words in the open file choose how it behaves.
const fs = require("node:fs");
const { createMessageConnection, ProgressType, ResponseError } = require("vscode-jsonrpc/node");

fs.appendFileSync("pids", `${process.pid}\n`);
const rpc = createMessageConnection(process.stdin, process.stdout);
const start = { line: 0, character: 0 };
const range = { start, end: { line: 0, character: 1 } };
const progress = (kind) => rpc.sendProgress(new ProgressType(), "load", { kind });
const log = (word) => fs.appendFileSync("heard", `${word}\n`);
let [asked, defined] = [0, 0];
let last;

function check({ uri, version }, text) {
  last = { uri, version };
  if (text.includes("crash")) process.exit(3);
  rpc.sendNotification("textDocument/publishDiagnostics", { uri, version: version - 1, diagnostics: [] });
  if (text.includes("silent")) return;
  const diagnostics = (text === "include" ? fs.readFileSync("other.x", "utf8") : text)
    .split(" ")
    .map((message) => ({ range, message }));
  rpc.sendNotification("textDocument/publishDiagnostics", { uri, version, diagnostics });
}

rpc.onRequest("initialize", ({ initializationOptions }) => ({ capabilities: initializationOptions }));
rpc.onNotification("textDocument/didOpen", ({ textDocument }) => check(textDocument, textDocument.text));
rpc.onNotification("textDocument/didChange", (params) => check(params.textDocument, params.contentChanges[0].text));
rpc.onRequest("textDocument/references", async ({ textDocument: { uri } }) => {
  if (asked++ > 0) return [{ uri, range }];
  await progress("begin");
  setTimeout(() => progress("end"), 200);
  return [];
});
// A check that began before a change ends after it.
rpc.onNotification("workspace/didChangeWatchedFiles", () =>
  rpc.sendNotification("textDocument/publishDiagnostics", { ...last, diagnostics: [] }),
);
rpc.onRequest("textDocument/definition", ({ textDocument: { uri } }) => {
  const code = [-32801, -32802][defined++];
  return code ? new ResponseError(code, "Dropped") : { uri, range };
});
rpc.onRequest("textDocument/diagnostic", () => null);
rpc.onRequest("workspace/symbol", (_params, token) => {
  log("asked");
  return new Promise(() => token.onCancellationRequested(() => log("cancelled")));
});
rpc.onRequest("shutdown", () => log("shutdown"));
rpc.onNotification("exit", () => process.exit(log("exit")));
rpc.listen();
