import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ClientCapabilities, InitializeResult } from "vscode-languageserver-protocol";
import { readText } from "../../platform/text.ts";
import { handles, type ServerSpec } from "./choose-server.ts";
import { connect } from "./connection.ts";
import { Change, changesBetween, stampFiles } from "./disk.ts";
import { languageOf } from "./known-servers.ts";
import { listen } from "./signals.ts";

export type Session = ReturnType<typeof startSession>;

const CAPABILITIES: ClientCapabilities = {
  general: { positionEncodings: ["utf-16"] },
  window: { workDoneProgress: true },
  workspace: { workspaceEdit: { documentChanges: true }, symbol: {} },
  textDocument: {
    synchronization: { didSave: true },
    publishDiagnostics: { versionSupport: true },
    diagnostic: { dynamicRegistration: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
    rename: { prepareSupport: true },
  },
};
const PROJECT_FILE = /^([jt]sconfig.*\.json|pyrightconfig\.json|pyproject\.toml|package\.json|go\.mod|Cargo\.toml)$/;
/** Past this many changed files, starting again is cheaper than sending each. */
const MAX_CHANGES = 200;

export const uriOf = (file: string): string => pathToFileURL(file).href;

/** One running server, and the text that it has been shown. */
export function startSession(spec: ServerSpec) {
  const isSource = (file: string) => handles(spec.extensions, file);
  const scan = () => stampFiles(spec.root, (file) => isSource(file) || PROJECT_FILE.test(path.basename(file)));
  let stamps = scan();
  const connection = connect(spec);
  const signals = listen(connection, spec);
  const { request, notify } = connection;
  const documents = new Map<string, { text: string; version: number }>();
  let greeting: Promise<InitializeResult> | undefined;

  async function greet() {
    const uri = uriOf(spec.root);
    const result = await request<InitializeResult>("initialize", {
      // A server ends by itself when this process is gone, even if it was killed.
      processId: process.pid,
      rootUri: uri,
      workspaceFolders: [{ uri, name: path.basename(spec.root) }],
      capabilities: CAPABILITIES,
      initializationOptions: spec.initialization,
    });
    await notify("initialized", {});
    return result;
  }

  function capabilities() {
    greeting ??= greet();
    return greeting.then((result) => result.capabilities);
  }

  /** Sends a file as a new version. What was published for it before no longer counts. */
  async function send(file: string, text = readText(file).text): Promise<number> {
    const [uri, version] = [uriOf(file), (documents.get(file)?.version ?? 0) + 1];
    documents.set(file, { text, version });
    signals.published.delete(file);
    if (version === 1) {
      await notify("textDocument/didOpen", { textDocument: { uri, version, text, languageId: languageOf(file) } });
    } else {
      await notify("textDocument/didChange", { textDocument: { uri, version }, contentChanges: [{ text }] });
      await notify("textDocument/didSave", { textDocument: { uri } });
    }
    return version;
  }

  async function show(file: string) {
    const { text } = readText(file);
    if (documents.get(file)?.text === text) return;
    // A change to one file can change what is wrong with any other.
    if (documents.has(file)) signals.published.clear();
    await send(file, text);
  }

  /** Brings the server in step with the disk, or says that only a new one can be. */
  async function catchUp(): Promise<"in step" | "stale"> {
    await capabilities();
    const now = scan();
    const changes = changesBetween(stamps, now);
    const reshaped = changes.some(({ file, type }) => type !== Change.changed || !isSource(file));
    const lost = [...documents.keys()].some((file) => !fs.existsSync(file));
    if (lost || changes.length > MAX_CHANGES || (reshaped && spec.slowToNotice)) return "stale";
    stamps = now;
    if (changes.length > 0) {
      signals.published.clear();
      await notify("workspace/didChangeWatchedFiles", {
        changes: changes.map(({ file, type }) => ({ uri: uriOf(file), type })),
      });
    }
    // A changed file is opened, because the server's own watcher may not have seen it yet.
    const changed = changes
      .filter(({ file, type }) => type !== Change.deleted && isSource(file))
      .map(({ file }) => file);
    for (const file of new Set([...documents.keys(), ...changed])) await show(file);
    return "in step";
  }

  /** An answer that arrives while the server is at work may be partial, so the question is put again. */
  async function ask<T>(method: string, params: object): Promise<T> {
    for (;;) {
      await signals.until(() => signals.busy.size === 0);
      const answer = await request<T>(method, params);
      if (signals.busy.size === 0) return answer;
    }
  }

  const changedMeanwhile = () => changesBetween(stamps, scan()).map(({ file }) => file);
  return { spec, connection, signals, documents, capabilities, send, show, catchUp, ask, changedMeanwhile };
}
