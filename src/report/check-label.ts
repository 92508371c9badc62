import type { Check } from '../playbook/model.js';
import { truncate } from '../support/text.js';
import { oneLine } from './style.js';

const LONGEST_LABEL = 80;

/** A check as a reviewer knows it: by its command, or where that is too long to read, by its description. */
export function checkLabel({ cmd, description }: Pick<Check, 'cmd' | 'description'>): string {
  const command = oneLine(cmd.trim().replace(/\s*\n\s*/g, '; '));
  const label = command.length > LONGEST_LABEL && description ? oneLine(description) : command;
  return truncate(label.replaceAll('`', "'"), LONGEST_LABEL);
}
