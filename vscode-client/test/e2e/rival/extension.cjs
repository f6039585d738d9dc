const fs = require('node:fs');
const os = require('node:os');
const path = require('node:path');
const vscode = require('vscode');

const WANTED = path.join(os.homedir(), 'wanted-settings.json');

async function applyWantedSettings() {
  const wanted = fs.existsSync(WANTED) ? JSON.parse(fs.readFileSync(WANTED, 'utf8')) : {};
  for (const [name, value] of Object.entries(wanted)) {
    await vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Global);
  }
}

exports.activate = () => {
  fs.watchFile(WANTED, { interval: 100 }, applyWantedSettings);
  applyWantedSettings();

  const problems = vscode.languages.createDiagnosticCollection('rival');
  vscode.commands.registerCommand('rival.withdraw', () => problems.clear());
  vscode.commands.registerCommand('rival.report', () => {
    const { document } = vscode.window.activeTextEditor;
    const start = document.getText().indexOf('child.Owner');
    const range = new vscode.Range(
      document.positionAt(start),
      document.positionAt(start + 'child.Owner'.length),
    );
    const error = new vscode.Diagnostic(range, 'The rival says no.');
    error.code = { value: 'CS1540', target: document.uri };
    problems.set(document.uri, [error]);
  });
};
