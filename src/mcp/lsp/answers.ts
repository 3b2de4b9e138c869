import fs from "node:fs";
import path from "node:path";
import type {
  DocumentSymbol,
  Location,
  LocationLink,
  PrepareRenameResult,
  SymbolInformation,
} from "vscode-languageserver-protocol";
import { badInput } from "../../platform/errors.ts";
import { ifPresent, isInside, relativePath } from "../../platform/files.ts";
import { projectRoot } from "../../platform/places.ts";
import { readText } from "../../platform/text.ts";
import { oneLine, plural } from "../../platform/words.ts";
import { chooseServer } from "./choose-server.ts";
import { diagnose } from "./diagnostics.ts";
import { notRenamed, writeEdits } from "./edits.ts";
import { withServer } from "./pool.ts";
import { placesIn, toPosition } from "./positions.ts";
import { planRename } from "./rename.ts";
import { type Session, uriOf } from "./session.ts";

export type Call = { cwd: string; signal?: AbortSignal };
type InFile = { file: string; limit?: number };
type At = InFile & { line: number; column: number };

const SEVERITIES = ["error", "warning", "information", "hint"];
const KINDS = `file module namespace package class method property field constructor enum interface function variable
  constant string number boolean array object key null enum-member struct event operator type-parameter`.split(/\s+/);

function target({ cwd, signal }: Call, named: string) {
  const project = projectRoot(cwd);
  const file = ifPresent(() => fs.realpathSync.native(path.resolve(cwd, named)));
  if (!file || !fs.statSync(file).isFile()) throw badInput(`There is no file ${named}.`, "Check the path.");
  if (!isInside(project, file)) throw badInput(`${named} is outside the project.`, `Name a file in ${project}.`);
  const textDocument = { uri: uriOf(file) };
  return {
    project,
    file,
    textDocument,
    place: placesIn(project),
    point: ({ line, column }: At) => ({ textDocument, position: toPosition(file, line, column) }),
    consult<T>(question: (session: Session) => Promise<T>) {
      const aboutFile = (session: Session) => {
        session.show(file);
        return question(session);
      };
      return withServer(chooseServer(project, file), aboutFile, signal);
    },
  };
}

function list<T>(items: T[], noun: string, row: (item: T) => string, limit = 100): string {
  if (items.length === 0) return `No ${noun}s.`;
  const cut = items.length > limit ? [`Cut: ${items.length - limit} more not shown.`] : [];
  return [
    `${plural(items.length, noun)}:`,
    ...items.slice(0, limit).map((item) => oneLine(row(item), 500)),
    ...cut,
  ].join("\n");
}

async function locations(call: Call, input: At, noun: string, method: string, extra = {}) {
  const { point, consult, place } = target(call, input.file);
  const params = { ...point(input), ...extra };
  const found = await consult((session) => session.ask<Location | (Location | LocationLink)[] | null>(method, params));
  const row = (one: Location | LocationLink) => {
    const { at, text } =
      "uri" in one ? place(one.uri, one.range.start) : place(one.targetUri, one.targetSelectionRange.start);
    return `${at} ${text}`;
  };
  return list([found ?? []].flat(), noun, row, input.limit);
}

export const definition = (call: Call, input: At) => locations(call, input, "definition", "textDocument/definition");

export const references = (call: Call, input: At & { include_declaration?: boolean }) =>
  locations(call, input, "reference", "textDocument/references", {
    context: { includeDeclaration: input.include_declaration ?? true },
  });

export async function symbols(call: Call, { file, query, limit }: InFile & { query?: string }) {
  const { textDocument, consult, place } = target(call, file);
  const [method, params] =
    query === undefined ? ["textDocument/documentSymbol", { textDocument }] : ["workspace/symbol", { query }];
  const found = await consult((session) => session.ask<(DocumentSymbol | SymbolInformation)[] | null>(method, params));
  const flatten = (symbol: DocumentSymbol | SymbolInformation, parent = ""): SymbolInformation[] => {
    if ("location" in symbol) return [symbol];
    const [name, location] = [parent + symbol.name, { ...textDocument, range: symbol.selectionRange }];
    return [
      { name, kind: symbol.kind, location },
      ...(symbol.children ?? []).flatMap((child) => flatten(child, `${name}.`)),
    ];
  };
  const row = ({ name, kind, location }: SymbolInformation) =>
    `${place(location.uri, location.range.start).at} ${KINDS[kind - 1] ?? "symbol"} ${name}`;
  return list(
    (found ?? []).flatMap((symbol) => flatten(symbol)),
    "symbol",
    row,
    limit,
  );
}

export async function diagnostics(call: Call, input: InFile & { severity?: string }) {
  const { file, textDocument, consult, place } = target(call, input.file);
  const { items, caveat } = await consult((session) => diagnose(session, file));
  const least = SEVERITIES.indexOf(input.severity ?? "hint") + 1;
  const shown = items
    .filter(({ severity = 1 }) => severity <= least)
    .sort((a, b) => (a.severity ?? 1) - (b.severity ?? 1));
  const rows = list(
    shown,
    "diagnostic",
    ({ range, severity = 1, code, message }) => {
      const text = typeof message === "string" ? message : message.value;
      return `${place(textDocument.uri, range.start).at} ${SEVERITIES[severity - 1]}${code ? ` ${code}` : ""}: ${text}`;
    },
    input.limit,
  );
  const milder = items.length - shown.length;
  return [rows, milder > 0 && `Left out: ${milder} less severe.`, caveat].filter(Boolean).join("\n");
}

export async function prepareRename(call: Call, input: At) {
  const { textDocument, point, consult, place } = target(call, input.file);
  const params = point(input);
  const found = await consult((session) =>
    session.ask<PrepareRenameResult | null>("textDocument/prepareRename", params),
  );
  if (!found) return "Nothing at that position can be renamed.";
  if ("defaultBehavior" in found) return "The name at that position can be renamed.";
  const { start, end } = "range" in found ? found.range : found;
  const { at, text } = place(textDocument.uri, start);
  return `${at} ${oneLine(text.slice(start.character, end.character))} can be renamed.`;
}

export async function rename(call: Call, input: At & { new_name: string }) {
  const { project, file, point, consult } = target(call, input.file);
  const meant = readText(file).text;
  const params = { ...point(input), newName: input.new_name };
  const files = await consult((session) => planRename(session, project, params));
  // Another rename may have moved the position while this one waited for its turn.
  if (readText(file).text !== meant) throw notRenamed(`${input.file} changed meanwhile`);
  call.signal?.throwIfAborted();
  writeEdits(project, files);
  return `Renamed to ${input.new_name} in ${list(files, "file", ({ file, edits }) => `${relativePath(project, file)} (${plural(edits.length, "edit")})`)}`;
}
