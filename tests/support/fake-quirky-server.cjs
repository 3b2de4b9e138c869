// A language server with the habits of the real `bash` or `clangd` one, as its argument says. Its delays only give a
// client that does not wait the time to go wrong.
const fs = require("node:fs");
const { pathToFileURL } = require("node:url");
const { createMessageConnection } = require("vscode-jsonrpc/node");

const rpc = createMessageConnection(process.stdin, process.stdout);
const later = (work) => setTimeout(work, 300);
/** The text that answers come from, by URI. */
const index = new Map();

const rangesIn = (text) =>
  [...text.matchAll(/old/g)].map(({ index: at }) => ({
    start: { line: 0, character: at },
    end: { line: 0, character: at + 3 },
  }));

const HABITS = {
  /** It reads the closed files in the background, and only its log says when that is over. */
  bash() {
    rpc.onNotification("textDocument/didOpen", ({ textDocument: { uri, text } }) => index.set(uri, text));
    rpc.onNotification("initialized", () =>
      later(() => {
        for (const file of fs.readdirSync(".").filter((name) => name.endsWith(".sh")))
          index.set(pathToFileURL(file).href, fs.readFileSync(file, "utf8"));
        rpc.sendNotification("window/logMessage", { type: 3, message: "BackgroundAnalysis: Completed after 1 second" });
      }),
    );
  },
  /** It indexes a file as it checks it, and unless forced it does not check the same text twice. */
  clangd() {
    const check = ({ uri, version }, text) =>
      later(() => {
        index.set(uri, text);
        const diagnostics = rangesIn(text).map((range) => ({ range, message: fs.readFileSync("a.h", "utf8") }));
        rpc.sendNotification("textDocument/publishDiagnostics", { uri, version, diagnostics });
      });
    rpc.onNotification("textDocument/didOpen", ({ textDocument }) => check(textDocument, textDocument.text));
    rpc.onNotification("textDocument/didChange", ({ textDocument, contentChanges: [{ text }], ...asked }) => {
      if (index.get(textDocument.uri) !== text || (asked.forceRebuild && asked.wantDiagnostics))
        check(textDocument, text);
    });
  },
};

HABITS[process.argv[2]]();
rpc.onRequest("initialize", () => ({ capabilities: {} }));
rpc.onRequest("textDocument/references", () =>
  [...index].flatMap(([uri, text]) => rangesIn(text).map((range) => ({ uri, range }))),
);
rpc.onRequest("textDocument/rename", ({ newName: newText }) => ({
  changes: Object.fromEntries(
    [...index].map(([uri, text]) => [uri, rangesIn(text).map((range) => ({ range, newText }))]),
  ),
}));
rpc.onRequest("shutdown", () => null);
rpc.onNotification("exit", () => process.exit());
rpc.listen();
