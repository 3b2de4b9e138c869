import type { Diagnostic, FullDocumentDiagnosticReport } from "vscode-languageserver-protocol";
import { couldNotRun } from "../../platform/errors.ts";
import { type Session, uriOf } from "./session.ts";

export interface Findings {
  items: Diagnostic[];
  caveat?: string;
}

interface TsDiagnostic {
  start: { line: number; offset: number };
  text: string;
  code: number;
  category: string;
}

const TSSERVER = "typescript.tsserverRequest";
const PULL = "textDocument/diagnostic";

/** What is wrong with the present version of a file: pulled where the server allows it, otherwise awaited. */
export async function diagnose(session: Session, file: string): Promise<Findings> {
  const { busy, registered } = session.signals;
  const offered = await session.capabilities();
  if (offered.executeCommandProvider?.commands.includes(TSSERVER)) return { items: await fromTsserver(session, file) };

  const canPull = () => Boolean(offered.diagnosticProvider) || [...registered.values()].includes(PULL);
  if (!canPull() && (session.outdated.has(file) || !session.reportOn(file))) session.send(file);
  const pushed = await session.until(() => busy.size === 0 && (canPull() ? "pull" : session.reportOn(file)));
  if (pushed === "pull") return { items: await pull(session, file) };
  const caveat = "This is the server's latest report. It names no version, so it may be early or partial.";
  return { items: pushed.diagnostics, caveat: typeof pushed.version === "number" ? undefined : caveat };
}

const unchecked = ({ spec }: Session) =>
  couldNotRun(`The language server ${spec.name} did not check the file, so the result is unknown.`, "Ask again.");

async function pull(session: Session, file: string): Promise<Diagnostic[]> {
  const report = await session.ask<FullDocumentDiagnosticReport | null>(PULL, { textDocument: { uri: uriOf(file) } });
  if (!report?.items) throw unchecked(session);
  return report.items;
}

/** This server pushes reports with no version, an empty one first, but it passes questions on to the compiler. */
async function fromTsserver(session: Session, file: string): Promise<Diagnostic[]> {
  const found: TsDiagnostic[] = [];
  for (const kind of ["syntacticDiagnosticsSync", "semanticDiagnosticsSync"]) {
    const params = { command: TSSERVER, arguments: [kind, { file: uriOf(file) }] };
    const reply = await session.ask<{ body?: TsDiagnostic[] } | null>("workspace/executeCommand", params);
    if (!reply?.body) throw unchecked(session);
    found.push(...reply.body);
  }
  return found.map(({ start: { line, offset }, text, code, category }) => {
    const start = { line: line - 1, character: offset - 1 };
    return {
      range: { start, end: start },
      message: text,
      code,
      severity: category === "error" ? 1 : category === "warning" ? 2 : 3,
    };
  });
}
