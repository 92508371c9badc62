import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { type Browser, type BrowserContextOptions, chromium } from 'playwright-core';
import { onTestFinished } from 'vitest';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome'];
const QUIET = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--host-resolver-rules=MAP * ~NOTFOUND',
];

export const chromiumPath =
  process.env.BATON_CHROMIUM ||
  NAMES.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name))).find(
    existsSync,
  );

export function launch(): Promise<Browser> {
  if (!chromiumPath) throw new Error('There is no Chromium on PATH. Install one, or set BATON_CHROMIUM.');
  return chromium.launch({ executablePath: chromiumPath, args: QUIET });
}

/** Opens the page from a file, as its reader does. `incidents` gathers requests, errors, dialogs and policy violations. */
export async function visit(browser: Browser, source: string, options: BrowserContextOptions = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'baton-html-'));
  const url = pathToFileURL(join(folder, 'report.html'));
  writeFileSync(url, source);
  const page = await browser.newPage(options);
  onTestFinished(async () => {
    await page.close();
    rmSync(folder, { recursive: true });
  });

  const incidents: string[] = [];
  page.on('request', (request) => request.url().startsWith(url.href) || incidents.push(request.url()));
  page.on('console', (message) => incidents.push(message.text()));
  page.on('pageerror', (error) => incidents.push(error.message));
  page.on('dialog', (dialog) => incidents.push(dialog.message()) && dialog.dismiss());
  await page.goto(url.href);

  const row = (id: string) => page.locator('.task', { has: page.locator('.name > b').getByText(id, { exact: true }) });
  const listed = () => page.locator('.task:not([hidden]) .name > b').allTextContents();
  return { page, incidents, row, listed };
}
