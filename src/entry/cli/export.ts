import path from 'node:path';
import { redactFields } from '../../core/journal/redact.js';
import { redactorFor } from '../../engine/open-engine.js';
import { exportAttempts } from '../../report/export.js';
import { replaceFile } from '../../support/files.js';
import { plural } from '../../support/text.js';
import type { ExportOptions } from './options.js';
import { EXIT, type Output } from './output.js';
import { readRun } from './read-run.js';

export async function exportRun(options: ExportOptions, output: Output): Promise<number> {
  const { run } = await readRun(options);
  // The journal was masked only for the secrets known at the time, so mask again with today's.
  const redactor = redactorFor({ env: process.env }, run.playbook.project);
  const attempts = exportAttempts(run).map((attempt) => redactFields(redactor, attempt));
  const lines = attempts.map((attempt) => `${JSON.stringify(attempt)}\n`).join('');
  if (options.output) replaceFile(path.resolve(options.output), lines);
  if (options.output || output.json)
    output.result({ attempts }, `Wrote ${plural(attempts.length, 'attempt')} to ${options.output}`);
  else output.stdout.write(lines);
  return EXIT.passed;
}
