// The commands that change code, or list what could be changed.
import * as vscode from 'vscode';
import type * as lsp from 'vscode-languageclient';
import { open, previewOf, rangeOf } from './editors';
import type { Finding, Outcome } from './protocol';
import type { Server } from './server';
import { count, literal } from './words';

/** A link in a hover names a fix by its title. It is asked for anew, since the text may have changed. */
export async function applyFix(uri: string, range: lsp.Range, title: string): Promise<void> {
  const actions = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    'vscode.executeCodeActionProvider',
    vscode.Uri.parse(uri),
    rangeOf(range),
    vscode.CodeActionKind.QuickFix.value,
  );
  const action = actions.find((each) => each.title === title);
  if (!action?.edit || !(await vscode.workspace.applyEdit(action.edit))) {
    void vscode.window.showInformationMessage('That fix no longer applies. Point at the error again.');
    return;
  }
  const preview = previewOf(action.edit, vscode.Uri.parse(uri));
  if (preview) {
    await vscode.commands.executeCommand(preview.command, ...((preview.arguments ?? []) as unknown[]));
  }
}

/** Mends one file at once, or the whole workspace once the user has agreed. */
export async function fixAll(server: Server, file?: vscode.Uri): Promise<void> {
  const scope = file ? { textDocument: { uri: file.toString() } } : {};
  const outcome = await slowly<Outcome>('trying fixes', (token) =>
    server.request('ambit/fixAll', scope, token),
  );
  if (!file) {
    await offer(server, outcome);
  } else if (outcome) {
    await apply(server, outcome);
    void vscode.window.showInformationMessage(literal(outcome.summary));
  }
}

/** Lists what is more visible than it needs to be. The first row narrows it all. */
export async function audit(server: Server): Promise<void> {
  const findings = await slowly<Finding[]>('auditing', (token) => server.request('ambit/audit', {}, token));
  if (findings?.length === 0) {
    void vscode.window.showInformationMessage('Nothing is found to be more visible than needed.');
  }
  if (!findings?.length) {
    return;
  }
  const rows = findings.map(({ title, location }) => ({
    label: literal(title),
    description: `${literal(vscode.workspace.asRelativePath(vscode.Uri.parse(location.uri)))}:${location.range.start.line + 1}`,
    location,
  }));
  const everything = {
    label: '$(wand) Narrow them all…',
    location: undefined,
  };
  const chosen = await vscode.window.showQuickPick([everything, ...rows], {
    title: `Ambit: ${count(findings.length, 'declaration')} could be narrower`,
    matchOnDescription: true,
  });
  if (chosen?.location) {
    await open([chosen.location]);
  } else if (chosen) {
    const narrow = (token: vscode.CancellationToken) => server.request<Outcome>('ambit/narrowAll', {}, token);
    await offer(server, await slowly('narrowing', narrow));
  }
}

async function offer(server: Server, outcome: Outcome | undefined): Promise<void> {
  const detail = 'The files are left unsaved, and Undo takes it all back.';
  if (outcome && !outcome.edit) {
    void vscode.window.showInformationMessage(literal(outcome.summary));
  } else if (
    outcome &&
    (await vscode.window.showInformationMessage(outcome.summary, { modal: true, detail }, 'Apply'))
  ) {
    await apply(server, outcome);
  }
}

async function apply(server: Server, { edit }: Outcome): Promise<void> {
  if (edit && !(await server.apply(edit))) {
    throw new Error(
      'A file has changed since the fixes were tried, so none was applied. Run the command again.',
    );
  }
}

/** Resolves to undefined if the user cancels. */
async function slowly<T>(
  work: string,
  task: (token: vscode.CancellationToken) => Promise<T>,
): Promise<T | undefined> {
  const options = {
    location: vscode.ProgressLocation.Notification,
    title: `Ambit: ${work}`,
    cancellable: true,
  };
  return vscode.window.withProgress(options, (_, token) =>
    task(token).catch((error: unknown) => {
      if (token.isCancellationRequested) {
        return undefined;
      }
      throw error;
    }),
  );
}
