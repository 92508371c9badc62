import type { Playbook } from '../../playbook/model.js';
import type { CheckResult } from '../journal/events.js';

const NOT_FOUND = 127;

/** How bash, dash, `env`, `xargs`, `make` and `timeout` say it. Each gives who speaks, and the command. */
const MESSAGES = [
  /^(\S+): (?:line \d+: |\d+: )?([^\s/:]+): (?:command )?not found$/,
  /^((?:\/usr\/bin\/)?env|xargs|make|timeout)(?:\[\d+\])?: (?:failed to run command )?['‘]?([^\s/:'’]+)['’]?: No such file or directory$/,
];
/** Bash translates its message, but keeps this shape. */
const TRANSLATED = /^(bash): \S+ \d+: ([^\s/:]+): /;
const RUNNER = /^(?:\/usr)?(?:\/bin\/)?(?:(?:ba|da)?sh|env|xargs|make|timeout)$/;

/**
 * The command that a failed check could not find on the PATH, if that is why it failed. A missing path is not meant, nor
 * a typo in one of the project's own scripts: either may be the task's work.
 */
export function missingCommand(
  { dir }: Pick<Playbook, 'dir'>,
  { cmd, code, output }: Pick<CheckResult, 'cmd' | 'code' | 'output'>,
): string | undefined {
  const patterns = code === NOT_FOUND ? [...MESSAGES, TRANSLATED] : MESSAGES;
  const found = output.split(/\r?\n/).flatMap((line) => {
    const [, speaker = '', command] = patterns.map((pattern) => pattern.exec(line)).find(Boolean) ?? [];
    return command && (RUNNER.test(speaker) || speaker.includes(`${dir}/`)) ? command : [];
  });
  const command = found.at(-1);
  if (command === undefined || code === 0) return undefined;
  if (code === NOT_FOUND || /^make.*Error 127$/m.test(output)) return command;
  // A pipeline exits as its last command does. With `||`, the check has a way round the missing command.
  return namesWord(cmd, command) && !cmd.includes('||') ? command : undefined;
}

export function namesWord(text: string, word: string): boolean {
  return new RegExp(`(?<![\\w-])${word.replace(/[^\w]/g, '\\$&')}(?![\\w-])`, 'i').test(text);
}
