import fs from 'node:fs';
import path from 'node:path';

/** How often a CLI retries a request itself. That survives a brief outage, where Baton's retry would restart the session. */
export const RETRIES = 2;

/** Writes a file that may hold a key, as JSON unless it is text, and returns its path. */
export function writeSettings(folder: string, name: string, content: string | object): string {
  const file = path.join(folder, name);
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content), { mode: 0o600 });
  return file;
}

type Table = Record<string, string | number | boolean | string[] | undefined>;

/** TOML, from tables by their headers. The header '' is the top level, and must be first. */
export function toml(tables: Record<string, Table | undefined>): string {
  const lines = Object.entries(tables).flatMap(([header, table]) => [
    ...(header && table ? [`[${header}]`] : []),
    ...Object.entries(table ?? {}).flatMap(([key, value]) =>
      value === undefined ? [] : `${key} = ${JSON.stringify(value)}`,
    ),
  ]);
  return `${lines.join('\n')}\n`;
}
