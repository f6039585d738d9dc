import * as vscode from 'vscode';
import { applyFix, audit, fixAll } from './commands';
import { activeCSharp } from './editors';
import { Problems } from './problems';
import { ReachPanel } from './picture/panel';
import { Server } from './server';
import { StatusItem } from './statusItem';

let running: Server | undefined;

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const log = vscode.window.createOutputChannel('Ambit', { log: true });
  const status = new StatusItem();
  const problems = new Problems();
  const server = new Server(context, log, status, problems);
  const panel = new ReachPanel(context.extensionUri, server);
  running = server;

  context.subscriptions.push(
    log,
    status,
    problems,
    panel,
    inCSharp('ambit.showReach', (editor) => panel.showFor(editor)),
    inCSharp('ambit.changeAccessibility', async () => {
      const menu = { kind: 'refactor.rewrite.accessibility', apply: 'never' };
      await vscode.commands.executeCommand('editor.action.codeAction', menu);
    }),
    inCSharp('ambit.fixFile', (editor) => fixAll(server, editor.document.uri)),
    vscode.commands.registerCommand('ambit.fixWorkspace', () => fixAll(server)),
    vscode.commands.registerCommand('ambit.audit', () => audit(server)),
    vscode.commands.registerCommand('ambit.applyFix', applyFix),
    vscode.commands.registerCommand('ambit.showRule', (page: unknown) =>
      showRule(context.extensionUri, page),
    ),
    vscode.commands.registerCommand('ambit.restart', () => server.restart()),
    vscode.commands.registerCommand('ambit.showLog', () => {
      log.show();
    }),
    vscode.workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration('ambit.java')) {
        void server.restart();
      }
    }),
  );
  await server.restart();
}

function inCSharp(command: string, run: (editor: vscode.TextEditor) => Promise<void>): vscode.Disposable {
  return vscode.commands.registerCommand(command, () => {
    const editor = activeCSharp();
    return editor && run(editor);
  });
}

function showRule(extension: vscode.Uri, page: unknown): Thenable<unknown> {
  const name = typeof page === 'string' && /^[\w-]+\.md$/.test(page) ? page : 'README.md';
  const uri = vscode.Uri.joinPath(extension, 'server/docs/rules', name);
  return vscode.commands.executeCommand('markdown.showPreviewToSide', uri);
}

export async function deactivate(): Promise<void> {
  await running?.stop();
}
