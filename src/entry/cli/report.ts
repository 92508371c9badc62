import path from 'node:path';
import { replaceFile } from '../../support/files.js';
import type { ReportOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { readRun } from './read-run.js';

export async function report(options: ReportOptions, output: Output): Promise<number> {
  const { run, events } = await readRun(options);
  const file = path.resolve(options.html);
  replaceFile(file, (await import('../../report/html/page.js')).renderHtml(run, events));
  output.result({ file }, `Wrote ${options.html}`);
  return EXIT.passed;
}
