import fs from 'node:fs';

export type Setting = [name: string, value: string];

/** Adds settings to a git configuration file, with no process for each. It is for names that the file does not have yet. */
export function appendConfig(file: string, settings: Setting[]): void {
  fs.appendFileSync(file, `\n${settings.map(formatSetting).join('')}`);
}

function formatSetting([name, value]: Setting): string {
  const [section, ...rest] = name.split('.');
  const key = rest.pop();
  return `[${section}${rest.length > 0 ? ` ${quote(rest.join('.'))}` : ''}]\n\t${key} = ${quote(value)}\n`;
}

function quote(text: string): string {
  return `"${text.replace(/["\\]/g, '\\$&').replaceAll('\n', '\\n')}"`;
}

/** One entry of `git config -z`. A name with no value means true. */
export function parseSetting(entry: string): Setting {
  const end = entry.indexOf('\n');
  return end === -1 ? [entry, 'true'] : [entry.slice(0, end), entry.slice(end + 1)];
}
