import * as vscode from 'vscode';
import * as lsp from 'vscode-languageclient/node';
import { Crashes } from './crashes';
import { findJava } from './java';
import { prepareLaunch } from './launch';
import type { Problems } from './problems';
import type { Reach, Status } from './protocol';
import type { StatusItem } from './statusItem';
import { literal } from './words';

/** Project files are sent too, so that an unsaved edit to one, such as a fix, counts at once. */
const DOCUMENTS = [
  { scheme: 'file', language: 'csharp' },
  { scheme: 'untitled', language: 'csharp' },
  { scheme: 'file', pattern: '**/*.{csproj,props,targets}' },
];

const MAX_ATTEMPTS = 5;

/** The language server's process: starts it, and starts it again after a crash. */
export class Server {
  private client: lsp.LanguageClient | undefined;
  private readonly crashes = new Crashes();
  private pending: Promise<void> = Promise.resolve();

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly log: vscode.LogOutputChannel,
    private readonly status: StatusItem,
    private readonly problems: Problems,
  ) {}

  restart(): Promise<void> {
    return this.inTurn(async () => {
      await this.end();
      await this.start();
    });
  }

  stop(): Promise<void> {
    return this.inTurn(() => this.end());
  }

  async reach(document: vscode.TextDocument, position: vscode.Position): Promise<Reach | null> {
    await this.pending;
    const client = this.client;
    if (!client || client.state === lsp.State.Stopped) {
      throw new Error('Ambit is not running. The command "Ambit: Show Log" says why.');
    }
    const place = client.code2ProtocolConverter.asTextDocumentPositionParams(document, position);
    for (let attempt = 1; ; attempt++) {
      try {
        return await client.sendRequest<Reach | null>('ambit/reach', place);
      } catch (error) {
        // A change to any file, such as an automatic save, ends the request.
        const outdated =
          error instanceof lsp.ResponseError && error.code === lsp.LSPErrorCodes.ContentModified;
        if (!outdated || attempt === MAX_ATTEMPTS) {
          throw error;
        }
      }
    }
  }

  /** Two quick changes of a setting must not leave two servers. */
  private inTurn(step: () => Promise<void>): Promise<void> {
    this.pending = this.pending.then(step).catch((error: unknown) => {
      void this.report(error instanceof Error ? error.message : String(error));
    });
    return this.pending;
  }

  private async start(): Promise<void> {
    this.status.starting();
    const settings = vscode.workspace.getConfiguration('ambit.java');
    const java = await findJava({
      setting: settings.get('path'),
      bundled: this.context.asAbsolutePath('runtime'),
      env: process.env,
    });
    const launch = await prepareLaunch({
      java,
      lib: this.context.asAbsolutePath('server/lib'),
      storage: this.context.globalStorageUri.fsPath,
      version: (this.context.extension.packageJSON as { version: string }).version,
      options: settings.get('options'),
      env: process.env,
    });
    this.log.info(`Starting with Java ${java.version}: ${launch.command} ${launch.args.join(' ')}`);
    this.client = this.createClient(launch);
    await this.client.start().catch((cause: unknown) => {
      throw new Error('Ambit stopped as it started. The log says why.', { cause });
    });
  }

  private createClient(launch: lsp.Executable): lsp.LanguageClient {
    const client: lsp.LanguageClient = new Client('ambit', 'Ambit', launch, {
      documentSelector: DOCUMENTS,
      outputChannel: this.log,
      revealOutputChannelOn: lsp.RevealOutputChannelOn.Never,
      initializationOptions: () => ({ status: true, ambit: vscode.workspace.getConfiguration('ambit') }),
      initializationFailedHandler: () => false,
      errorHandler: {
        error: () => ({ action: lsp.ErrorAction.Continue, handled: true }),
        closed: () => {
          if (client.isRunning()) {
            this.recover();
          }
          return { action: lsp.CloseAction.DoNotRestart, message: 'The server has ended.', handled: true };
        },
      },
      middleware: {
        handleDiagnostics: (uri, diagnostics) => {
          this.problems.set(uri, diagnostics);
        },
      },
    });
    let framework = '';
    client.onNotification('ambit/status', (status: Status) => {
      this.status.show(status);
      if (status.framework !== framework) {
        framework = status.framework;
        this.log.info(`Framework: ${framework}`);
      }
    });
    return client;
  }

  /** The library's own restart would repeat the old command, which may lack the class-data archive. */
  private recover(): void {
    if (this.crashes.allowRestart(Date.now())) {
      void this.restart();
      return;
    }
    void this.inTurn(async () => {
      await this.end();
      throw new Error('Ambit keeps crashing, and has stopped. The log says why.');
    });
  }

  private async end(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    // The library ends the process itself where a clean shutdown fails.
    await client?.dispose().catch((error: unknown) => {
      this.log.warn(`The server did not stop cleanly: ${String(error)}`);
    });
    this.problems.clear();
  }

  private async report(problem: string): Promise<void> {
    this.log.error(problem);
    this.status.failed(problem);
    const choice = await vscode.window.showErrorMessage(literal(problem), 'Open Settings', 'Show Log');
    if (choice === 'Open Settings') {
      await vscode.commands.executeCommand('workbench.action.openSettings', 'ambit.java');
    } else if (choice === 'Show Log') {
      this.log.show();
    }
  }
}

class Client extends lsp.LanguageClient {
  /** The library would show three notifications for one failure. `Server` shows one. */
  override error(message: string, data?: unknown): void {
    super.error(message, data, false);
  }

  /** Pushed diagnostics cover closed files with no polling, and all pass through one place. */
  protected override fillInitializeParams(params: lsp.InitializeParams): void {
    super.fillInitializeParams(params);
    delete params.capabilities.textDocument?.diagnostic;
    delete params.capabilities.workspace?.diagnostics;
  }
}
