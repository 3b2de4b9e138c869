import { fileURLToPath } from "node:url";
import type { RenameParams, TextEdit, WorkspaceEdit } from "vscode-languageserver-protocol";
import { some } from "../../platform/words.ts";
import { editable, type FileEdit, notRenamed } from "./edits.ts";
import type { Session } from "./session.ts";

/**
 * The edits of a rename, each with the text that it is meant for. A server reads closed files in its own time and
 * encoding, so every file that it names is opened and the question is put again.
 */
export async function planRename(session: Session, project: string, params: RenameParams): Promise<FileEdit[]> {
  for (;;) {
    const byFile = editsByFile(await session.ask<WorkspaceEdit | null>("textDocument/rename", params));
    if (byFile.size === 0)
      throw notRenamed("the server has no edits for that position", "Check it with lsp_prepare_rename.");
    const planned: FileEdit[] = [];
    for (const [file, edits] of byFile) {
      editable(project, file);
      const seen = session.documents.get(file)?.text;
      if (seen === undefined) session.show(file);
      else planned.push({ file, seen, edits });
    }
    if (planned.length < byFile.size) continue;
    const changed = session.changedMeanwhile();
    if (changed.length > 0) throw notRenamed(`${some(changed)} changed meanwhile`);
    return planned;
  }
}

function editsByFile(edit: WorkspaceEdit | null): Map<string, TextEdit[]> {
  const changes =
    edit?.documentChanges ??
    Object.entries(edit?.changes ?? {}).map(([uri, edits]) => ({ textDocument: { uri }, edits }));
  const byFile = new Map<string, TextEdit[]>();
  for (const change of changes) {
    if ("kind" in change) throw notRenamed(`the server wants to ${change.kind} a file`, "Make this change by hand.");
    if (change.edits.length === 0) continue;
    const { uri } = change.textDocument;
    if (!uri.startsWith("file:")) throw notRenamed(`${uri} is not a file`);
    const edits = [...change.edits].filter((one): one is TextEdit => "newText" in one);
    if (edits.length < change.edits.length || byFile.has(fileURLToPath(uri)))
      throw notRenamed(`the edits for ${uri} are not one plain list`);
    byFile.set(fileURLToPath(uri), edits);
  }
  return byFile;
}
