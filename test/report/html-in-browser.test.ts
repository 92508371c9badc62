import type { Browser } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { renderHtml } from '../../src/report/html/page.js';
import { prompt } from '../support/playbooks.js';
import { Project } from '../support/project.js';
import { chromiumPath, launch, visit } from './html-browser.js';
import { failedRun, isolatedRun, pageOf, scoredRun, syntheticRun } from './html-runs.js';

describe.skipIf(!chromiumPath && !process.env.CI)('in Chromium', () => {
  let browser: Browser;
  let failed: Promise<string>;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  async function visitFailed(options = {}) {
    failed ??= failedRun();
    return visit(browser, await failed, options);
  }

  test('the verdict and the failure come first, then the graph, the timeline and the cost', async () => {
    const { page, incidents } = await visitFailed();
    expect(await page.locator('h1').textContent()).toBe('✗ failed default');
    expect(await page.locator('main > :first-child').innerText()).toMatch(/tests.*expected 4, got 5/s);
    const boxes = await page.locator('.graph a').all();
    const labels = await Promise.all(boxes.map(async (box) => (await box.locator('text').allTextContents()).join(' ')));
    expect(labels.toSorted()).toEqual(['⊘ release', '✓ docs', '✓ parser', '✓ setup', '✗ tests']);
    expect(await page.locator('.lane > span').allTextContents()).toEqual(
      expect.arrayContaining(['local-1', 'local-2']),
    );
    expect(await page.locator('.lane a.failed title').textContent()).toMatch(/^tests: failed/);
    expect(await page.locator('.tiles').innerText()).toMatch(/Cost\s+at least \$0\.\d\d/);
    expect(await page.locator('#cost tr', { hasText: 'docs' }).innerText()).toMatch(/1\s+unknown\s+unknown/);
    expect(incidents).toEqual([]);
  });

  test('with no script, a link opens a task on its attempts, criteria and diff', async () => {
    const { page, row } = await visitFailed({ javaScriptEnabled: false });
    await page.locator('.graph a', { hasText: 'parser' }).click();
    const [first, second] = await row('parser').locator('.attempt').all();
    expect(await first.textContent()).toMatch(/✗ Attempt 1.*\$0\.25.*Mend the parser.*Looked around.*grep new/s);
    expect(await second.innerText()).toMatch(/a model's judgement.*Errors name the line.*parser.txt:2/s);
    expect(await second.locator('.added, .removed').allInnerTexts()).toEqual(['--- old', '+new']);
    expect(await row('docs').locator('summary').first().textContent()).toContain('cost unknown');
    expect(await page.locator('#filters').isVisible()).toBe(false);
  });

  test('the keyboard follows a failure to its task, and filters the list', async () => {
    const { page, row, listed, incidents } = await visitFailed();
    const press = async (...keys: string[]) => {
      for (const key of keys) await page.keyboard.press(key);
    };
    await press('Tab', 'Enter', 'Tab', 'Enter');
    await row('tests').locator('summary:focus').waitFor();
    expect(await row('tests').innerText()).toContain('expected 4, got 5');
    expect(await page.locator(':focus').evaluate((element) => getComputedStyle(element).outlineStyle)).toBe('solid');

    await press('/', ...'MEND');
    expect(await listed()).toEqual(['parser']);
    await press('Control+a', 'Backspace', 'Tab', 'ArrowRight');
    expect(await listed()).toEqual(['tests']);
    expect(await page.locator('output').textContent()).toBe('1 of 5 shown');

    await row('tests').getByRole('link', { name: 'release' }).press('Enter');
    await row('release').locator('summary:focus').waitFor();
    expect(await listed()).toHaveLength(5);
    expect(incidents).toEqual([]);
  });

  test('it follows the colour scheme, and fits a phone', async () => {
    const { page } = await visitFailed({ viewport: { width: 360, height: 700 } });
    const brightness = async (colorScheme: 'light' | 'dark') => {
      await page.emulateMedia({ colorScheme });
      const { color, backgroundColor } = await page.evaluate(() => ({ ...getComputedStyle(document.body) }));
      return [color, backgroundColor].map((rgb) => (Number(rgb.match(/\d+/)) > 128 ? 'light' : 'dark')).join(' on ');
    };
    expect(await brightness('light')).toBe('dark on light');
    expect(await brightness('dark')).toBe('light on dark');
    await page.locator('details').evaluateAll((all) => all.map((each) => each.setAttribute('open', '')));
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
  });

  test('markup in a task stays text, and the policy refuses any other script', async () => {
    const markup = `</pre></title></script>"'><img src=x.png onerror=alert(1)><script>alert(2)</script>&amp;`;
    const id = '"><img src=x.png>';
    const task = prompt(markup, { title: markup, vars: { markup }, checks: [{ id: markup, cmd: 'cat copy; false' }] });
    const project = Project.of({ settings: { run: { maxTaskAttempts: 1 } }, tasks: { [id]: task }, files: { markup } });
    const source = await pageOf(project.commit(), '--agent-command', 'printf "\\033[31m"; tee copy < markup');
    const { page, row, incidents } = await visit(browser, source);

    expect(await page.locator('img').count()).toBe(0);
    expect(await page.locator('script').count()).toBe(1);
    const blocks = await row(id).locator('pre').allTextContents();
    expect(blocks.map((text) => text.includes(markup))).toEqual([true, true, true, true]);
    expect(blocks[1]).toBe(markup);
    expect(await page.locator('.graph title').textContent()).toBe(`${id}: failed`);
    expect(incidents).toEqual([]);

    const altered = await visit(browser, source.replace('</main>', '</main><script>alert(3)</script>'));
    expect(altered.incidents).toEqual([expect.stringContaining('Content Security Policy')]);
  });

  test('a score is plotted by wave', async () => {
    const { page } = await visit(browser, await scoredRun());
    expect(await page.locator('.plot title').allTextContents()).toEqual([
      'wave 0: 10, kept',
      'wave 1: 20, kept',
      'wave 2: 15, rolled back',
      'wave 3: no score, rolled back',
      'wave 4: 30, kept',
    ]);
  });

  test('each job has a row, which links to it only by http', async () => {
    const { run, events } = await isolatedRun();
    const [left, right] = ['left', 'right'].map((id) => run.stateOf(id).worker);
    const url = 'https://github.example/runs/1/job/2';
    run.record({ type: 'jobs-located', urls: { [left]: url, [right]: 'javascript:alert(1)' } });
    const { page, row, incidents } = await visit(browser, renderHtml(run, events));

    const jobs = run.state.rounds.flatMap((round) => round.jobs.map(({ name }) => name));
    expect((await page.locator('.lane:has(svg) > span').allTextContents()).toSorted()).toEqual(jobs);
    expect(await page.locator('.lane > span a').getAttribute('href')).toBe(url);
    expect(await page.locator('[href^=javascript]').count()).toBe(0);
    expect(await row('left').textContent()).toMatch(/Diff, merged.*\+done/s);
    expect(await page.locator('#gate').textContent()).toMatch(/both.*left.txt\nright.txt/s);
    expect(incidents).toEqual([]);
  });

  test('at 2,000 tasks the graph folds around the failure, and every task can be found', async () => {
    const output = '</noscript><img src=x.png>';
    const { run, events } = syntheticRun({ count: 2000, width: 16, failing: 1234, output });
    const { page, listed, incidents } = await visit(browser, renderHtml(run, events));
    expect(await listed()).toHaveLength(2000);
    expect(await page.locator('.graph a').count()).toBeLessThan(20);
    expect(await page.locator('.graph a.failed title').textContent()).toBe('task-1234: failed');

    await page.locator('.graph a', { hasText: '45 blocked' }).click();
    expect(await listed()).toHaveLength(45);
    await page.locator('[type=search]').fill('module 1999');
    expect(await listed()).toEqual(['task-1999']);

    await page.locator('.task:not([hidden]) > summary').press('Enter');
    await page.locator('.task[open] .attempt').waitFor();
    expect(await page.locator('.task[open] pre').nth(1).textContent()).toBe(output);
    expect(incidents).toEqual([]);
  });
});
