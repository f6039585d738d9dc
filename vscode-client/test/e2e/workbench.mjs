import { execFileSync } from 'node:child_process';
import * as path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';

/** No step waits for a time; this only ends a wait for what will never come. */
const PATIENCE = Number(process.env.AMBIT_PATIENCE ?? 120) * 1000;
const GLANCE = 4_000;

/** Repeats an attempt until it passes. */
export async function eventually(attempt) {
  const deadline = Date.now() + PATIENCE;
  for (;;) {
    try {
      return await attempt();
    } catch (error) {
      if (Date.now() > deadline) {
        throw error;
      }
      await sleep(200);
    }
  }
}

/** VS Code's window, as a user works it. */
export class Workbench {
  #browser;

  static async open(address, folder, file) {
    const browser = await chromium.launch({
      executablePath:
        process.env.CHROMIUM || execFileSync('sh', ['-c', 'command -v chromium']).toString().trim(),
      args: [
        ...[
          '--disable-gpu',
          '--disable-quic',
          '--disable-background-networking',
          '--disable-component-update',
        ],
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
    try {
      const page = await browser.newPage({ viewport: { width: 1280, height: 860 }, locale: 'en-US' });
      page.setDefaultTimeout(PATIENCE);
      const opened = `vscode-remote://${new URL(address).host}${path.join(folder, file)}`;
      const payload = JSON.stringify([['openFile', opened]]);
      await page.goto(
        `${address}/?folder=${encodeURIComponent(folder)}&payload=${encodeURIComponent(payload)}`,
      );
      return new Workbench(browser, page);
    } catch (error) {
      await browser.close();
      throw error;
    }
  }

  constructor(browser, page) {
    this.#browser = browser;
    this.page = page;
    this.editor = page.locator('.editor-group-container .editor-instance .monaco-editor').first();
    this.squiggles = this.editor.locator('.squiggly-error');
    this.webview = page.frameLocator('iframe.webview').frameLocator('#active-frame');
  }

  line(text) {
    return this.editor.locator('.view-line', { hasText: text });
  }

  /** A row of the Problems panel. */
  problem(text) {
    return this.page.locator('.markers-panel .monaco-list-row[aria-level="2"]', { hasText: text });
  }

  async waitForErrors(count) {
    await this.page
      .locator('#status\\.problems', { hasText: new RegExp(`^\\s*${count}\\s+0\\s*$`) })
      .waitFor();
  }

  /** Runs a command by its title in the palette. */
  async run(title) {
    const row = this.page.locator('.quick-input-list .monaco-list-row').getByText(title, { exact: true });
    await eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('F1');
      await this.page.locator('.quick-input-box input').fill(`>${title}`, { timeout: GLANCE });
      await row.first().waitFor({ timeout: GLANCE });
    });
    await row.first().click();
  }

  /** Opens a file of a workspace, with the caret at a line and column. */
  async goTo(workspace, file, line, column) {
    await eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.keyboard.press('Control+P');
      await this.page
        .locator('.quick-input-box input')
        .fill(`${path.join(workspace, file)}:${line}:${column}`, { timeout: GLANCE });
      const folder = path.dirname(file);
      const row = this.page.locator('.quick-input-list .monaco-list-row', { hasText: folder });
      await row.first().click({ timeout: GLANCE });
      // Left over a tab, the mouse would raise that tab's own hover.
      await this.page.mouse.move(0, 0);
      await this.page.getByText(`Ln ${line}, Col ${column}`, { exact: true }).waitFor({ timeout: GLANCE });
    });
  }

  /** Puts the caret near the end of the squiggle, which is in the member's name. */
  async clickSquiggle() {
    await this.page.mouse.click(...(await this.#squigglePoint()));
    await this.page.mouse.move(0, 0);
  }

  /** Resolves to the hover on the squiggle, once it has this text. */
  async hover(text) {
    const hover = this.page.locator('.monaco-hover:visible', { hasText: text });
    await eventually(async () => {
      await this.page.mouse.move(0, 0);
      await this.page.keyboard.press('Escape');
      await this.page.mouse.move(...(await this.#squigglePoint()), { steps: 4 });
      await hover.waitFor({ timeout: GLANCE });
    });
    return hover;
  }

  /** Resolves to the row of a quick fix, in the open menu. */
  async quickFix(title) {
    const row = this.page.locator('.action-widget .monaco-list-row', { hasText: title }).first();
    await eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.clickSquiggle();
      await this.page.keyboard.press('Control+.');
      await row.waitFor({ timeout: GLANCE });
    });
    return row;
  }

  /** Applies a quick fix that shows this text. VS Code drops a click on a menu that it is renewing. */
  async fix(title, text) {
    const changed = this.page.locator('.view-line', { hasText: text }).first();
    await eventually(async () => {
      if (!(await changed.isVisible())) {
        await this.choose(await this.quickFix(title));
        await changed.waitFor({ timeout: 5 * GLANCE });
      }
    });
  }

  /** What a failed step leaves on screen, for a log that has no pictures. */
  async describe() {
    const texts = (selector) => this.page.locator(selector).allInnerTexts();
    return {
      tabs: await texts('.tab'),
      notices: await texts('.notification-list-item'),
      menu: await texts('.action-widget .monaco-list-row'),
      squiggles: await this.squiggles.count(),
    };
  }

  /** A fresh menu ignores clicks until the mouse has moved over it. */
  async choose(row) {
    await row.waitFor();
    await eventually(async () => {
      if (await row.isVisible()) {
        const { x, y, width, height } = await row.boundingBox({ timeout: GLANCE });
        await this.page.mouse.move(x + width / 2, y + height / 2, { steps: 4 });
        await row.click({ timeout: GLANCE });
        await row.waitFor({ state: 'hidden', timeout: GLANCE });
      }
    });
  }

  /** Resolves to Ambit's row of the language status, once it has this text. */
  async status(text) {
    const row = this.page.locator('.hover-language-status', { hasText: text });
    await eventually(async () => {
      await this.page.keyboard.press('Escape');
      await this.page.locator('#status\\.languageStatus').click({ timeout: GLANCE });
      await row.waitFor({ timeout: GLANCE });
    });
    return row;
  }

  async screenshot(name, clip) {
    await this.page.screenshot({ path: `build/screenshots/${name}.png`, animations: 'disabled', clip });
  }

  close() {
    return this.#browser.close();
  }

  /** The text covers the squiggle, so the mouse goes by its box. */
  #squigglePoint() {
    return eventually(async () => {
      const { x, y, width, height } = await this.squiggles.first().boundingBox();
      return [x + width - 12, y + height / 2];
    });
  }
}
