// Opening places in VS Code's editors.
import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';

/** By name, since their language depends on which other extensions are installed. */
export const MARKUP = { scheme: 'file', pattern: '**/*.{razor,cshtml,xaml,axaml}' };

export function rangeOf({ start, end }: lsp.Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** Goes to the first place, and lists them all there if there are several. */
export async function open(places: readonly lsp.Location[], viewColumn?: vscode.ViewColumn): Promise<void> {
  const all = places.map(({ uri, range }) => new vscode.Location(vscode.Uri.parse(uri), rangeOf(range)));
  const [first] = all;
  if (!first) {
    return;
  }
  // Unlike showTextDocument, this command tells the user when the file has gone.
  await vscode.commands.executeCommand('vscode.open', first.uri, { selection: first.range, viewColumn });
  if (all.length > 1) {
    await vscode.commands.executeCommand('editor.action.showReferences', first.uri, first.range.start, all);
  }
}

/**
 * A command that shows what an edit changes in another file, without taking the focus: where that file is on
 * screen, or else beside the editor. It must be one of VS Code's own. An extension's command loses its
 * arguments when the list of fixes is renewed, and the edit itself can cause that.
 */
export function previewOf(edit: vscode.WorkspaceEdit, here: vscode.Uri): vscode.Command | undefined {
  const [uri, edits] = edit.entries().find(([each]) => each.toString() !== here.toString()) ?? [];
  const start = edits?.[0]?.range.start;
  if (!uri || !start) {
    return undefined;
  }
  const shown = vscode.window.visibleTextEditors.find(
    ({ document }) => document.uri.toString() === uri.toString(),
  );
  const options: vscode.TextDocumentShowOptions = {
    selection: new vscode.Range(start, start),
    viewColumn: shown?.viewColumn ?? vscode.ViewColumn.Beside,
    preserveFocus: true,
  };
  return { title: 'Show the change', command: 'vscode.open', arguments: [uri, options] };
}

/** The active editor if Ambit serves its file. If not, the user is told. */
export function activeCSharp(): vscode.TextEditor | undefined {
  const editor = vscode.window.activeTextEditor;
  const served = [{ scheme: 'file', language: 'csharp' }, { scheme: 'untitled', language: 'csharp' }, MARKUP];
  if (editor && vscode.languages.match(served, editor.document) > 0) {
    return editor;
  }
  void vscode.window.showInformationMessage('Open a C# file first.');
  return undefined;
}
