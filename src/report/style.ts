import { stripVTControlCharacters } from 'node:util';
import picocolors from 'picocolors';
import type { RunStatus } from '../core/journal/events.js';
import type { TaskStatus } from '../core/schedule/task-status.js';
import { clip } from '../support/text.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export const NO_COLORS = picocolors.createColors(false);

const LOOKS = {
  passed: ['✓', 'green'],
  failed: ['✗', 'red'],
  blocked: ['⊘', 'red'],
  running: ['▸', 'cyan'],
  waiting: ['◷', 'yellow'],
  paused: ['◷', 'yellow'],
  cancelled: ['⊘', 'yellow'],
  pending: ['·', 'dim'],
  skipped: ['-', 'dim'],
} as const;

export function mark(colors: Colors, status: TaskStatus | RunStatus): string {
  const [symbol, color] = LOOKS[status];
  return colors[color](symbol);
}

/** A task's or an agent's text without the codes that would move the cursor or retitle the window. */
export function plain(text: string): string {
  return stripVTControlCharacters(text)
    .replace(/\r\n?/g, '\n')
    .replace(/[^\P{Cc}\n\t]/gu, '');
}

export function oneLine(text: string): string {
  return plain(text).replace(/\s+/g, ' ').trim();
}

export function warningLine(colors: Colors, text: string): string {
  return `${colors.yellow('warning:')} ${oneLine(clip(text, 1_000))}`;
}

export function indent(text: string, prefix = '    '): string {
  return plain(text).trimEnd().replace(/^/gm, prefix);
}
