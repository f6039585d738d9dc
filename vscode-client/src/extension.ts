import * as vscode from 'vscode';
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
    vscode.commands.registerCommand('ambit.showReach', () => panel.showForCursor()),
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

export async function deactivate(): Promise<void> {
  await running?.stop();
}
