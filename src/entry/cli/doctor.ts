import path from 'node:path';
import { checkSetup } from '../../features/init/doctor.js';
import { findProjectRoot } from '../../playbook/locate.js';
import { mark, oneLine } from '../../report/style.js';
import type { CommonOptions } from './options.js';
import { EXIT, type Output } from './output.js';

const MARKS = { ok: 'passed', warning: 'waiting', error: 'failed' } as const;

export async function doctor({ dir }: CommonOptions, output: Output): Promise<number> {
  const findings = await checkSetup(findProjectRoot(path.resolve(dir)), process.env);
  const { colors } = output;
  const lines = findings.map((each) => {
    const line = `${mark(colors, MARKS[each.level])} ${colors.bold(oneLine(each.topic))}: ${oneLine(each.finding)}`;
    return each.level === 'ok' ? line : `${line}\n    Fix: ${oneLine(each.fix)}`;
  });
  const ok = findings.every(({ level }) => level !== 'error');
  output.result({ ok, findings }, lines.join('\n'));
  return ok ? EXIT.passed : EXIT.badInput;
}
