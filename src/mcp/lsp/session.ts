import fs from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import type { ClientCapabilities, InitializeResult, ServerCapabilities } from "vscode-languageserver-protocol";
import { couldNotRun } from "../../platform/errors.ts";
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
  const { request, notify, wait } = connection;
  const documents = new Map<string, { text: string; version: number }>();
  /** The open files that were last sent before another changed, which can change what is wrong with them. */
  const outdated = new Set<string>();
  let greeting: Promise<ServerCapabilities> | undefined;
  /** That of the call whose turn it is. */
  let patience = AbortSignal.abort();

  async function greet() {
    const uri = uriOf(spec.root);
    const workspaceFolders = [{ uri, name: path.basename(spec.root) }];
    connection.rpc.onRequest("workspace/workspaceFolders", () => workspaceFolders);
    const { capabilities } = await request<InitializeResult>("initialize", {
      // A server ends by itself when this process is gone, even if it was killed.
      processId: process.pid,
      rootUri: uri,
      workspaceFolders,
      capabilities: CAPABILITIES,
      initializationOptions: spec.initialization,
    });
    const { positionEncoding = "utf-16" } = capabilities;
    if (positionEncoding !== "utf-16")
      throw couldNotRun(`${spec.name} counts columns in ${positionEncoding}.`, "Set it to utf-16 in lsp.servers.");
    notify("initialized", {});
    return capabilities;
  }

  /** The greeting outlasts a call that gives up, so that the next finds it further along. */
  function capabilities() {
    greeting ??= greet();
    return wait(greeting, patience);
  }

  const until = <T>(condition: () => T | false | undefined) => signals.until(condition, patience);

  /** Sends a file as a new version. What was published for it before no longer counts. */
  function send(file: string, text = readText(file).text): void {
    const [uri, version] = [uriOf(file), (documents.get(file)?.version ?? 0) + 1];
    documents.set(file, { text, version });
    signals.published.delete(file);
    outdated.delete(file);
    if (version === 1) {
      notify("textDocument/didOpen", { textDocument: { uri, version, text, languageId: languageOf(file) } });
    } else {
      notify("textDocument/didChange", {
        textDocument: { uri, version },
        contentChanges: [{ text }],
        ...spec.onChange,
      });
      notify("textDocument/didSave", { textDocument: { uri } });
    }
  }

  function outdateAll(): void {
    for (const file of documents.keys()) outdated.add(file);
  }

  function show(file: string): void {
    const { text } = readText(file);
    if (documents.get(file)?.text === text) return;
    if (documents.has(file)) outdateAll();
    send(file, text);
  }

  /** What the server has published for the version that it was last sent. */
  function reportOn(file: string) {
    const [report, version] = [signals.published.get(file), documents.get(file)?.version];
    return report && (report.version ?? version) === version ? report : undefined;
  }

  /** Begins a turn: brings the server in step with the disk, or says that only a new one can be. */
  async function catchUp(callers: AbortSignal): Promise<"in step" | "stale"> {
    patience = callers;
    await capabilities();
    const now = scan();
    const changes = changesBetween(stamps, now);
    const reshaped = changes.some(({ file, type }) => type !== Change.changed || !isSource(file));
    const lost = [...documents.keys()].some((file) => !fs.existsSync(file));
    if (lost || changes.length > MAX_CHANGES || (reshaped && spec.slowToNotice)) return "stale";
    stamps = now;
    if (changes.length > 0) {
      outdateAll();
      notify("workspace/didChangeWatchedFiles", {
        changes: changes.map(({ file, type }) => ({ uri: uriOf(file), type })),
      });
    }
    // A changed file is opened, because the server's own watcher may not have seen it yet.
    const changed = changes
      .filter(({ file, type }) => type !== Change.deleted && isSource(file))
      .map(({ file }) => file);
    for (const file of new Set([...documents.keys(), ...changed])) show(file);
    return "in step";
  }

  const isReady = () => signals.busy.size === 0 && (!spec.indexesAsItChecks || [...documents.keys()].every(reportOn));

  /** An answer that arrives while the server is at work may be partial, so the question is put again. */
  async function ask<T>(method: string, params: object): Promise<T> {
    for (;;) {
      await until(isReady);
      const answer = await request<T>(method, params, patience);
      if (isReady()) return answer;
    }
  }

  const changedMeanwhile = () => changesBetween(stamps, scan()).map(({ file }) => file);
  const told = { signals, capabilities, reportOn, until };
  return { spec, connection, documents, outdated, ...told, send, show, catchUp, ask, changedMeanwhile };
}
