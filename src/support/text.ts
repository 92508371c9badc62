/** Keeps the head and the tail of a long text. The tail gets more, since that is where errors are. */
export function clip(text: string, limit: number): string {
  if (text.length <= limit) return text;
  const head = Math.floor(limit / 4);
  return text.slice(0, head) + gapMarker(text.length - limit) + text.slice(head - limit);
}

/** Keeps the start of a text, and never splits a character. */
export function truncate(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/[\ud800-\udbff]$/, '')}…`;
}

/** Stands in for the middle of a text that was cut. */
export function gapMarker(characters: number): string {
  return characters > 0 ? `\n[... ${characters} characters left out ...]\n` : '';
}

export function plural(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

/** `a, b, c and 4 more` */
export function listSome(items: string[], most = 5): string {
  const shown = items.slice(0, most).join(', ');
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}

export function lastLine(text: string): string {
  const trimmed = text.trimEnd();
  return trimmed.slice(trimmed.lastIndexOf('\n') + 1).trim();
}

/** A form of the text that is safe in a file name, a git ref and an artifact name. */
export function slug(text: string, limit = 60): string {
  const words = text.normalize('NFC').match(/[\p{L}\p{N}_]+/gu) ?? ['x'];
  return [...words.join('-')].slice(0, limit).join('');
}

export function formatDuration(ms: number): string {
  if (ms < 1000) return `${ms}ms`;
  if (ms < 60_000) return `${(ms / 1000).toFixed(1)}s`;
  const seconds = Math.round(ms / 1000);
  const minutes = Math.floor(seconds / 60);
  return minutes < 60 ? `${minutes}m${seconds % 60}s` : `${Math.floor(minutes / 60)}h${minutes % 60}m`;
}
