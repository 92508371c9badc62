const xmlEntities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&apos;' };

export class Masks {
  readonly #hidden = new Set<string>();

  /** Hides the value and each of its lines, in every encoding that the runner knows. */
  add(secret: string): void {
    const parts = [secret, ...secret.split(/[\r\n]/).map((line) => line.trim())].filter((part) => part.trim() !== '');
    for (const form of parts.flatMap(encodingsOf)) if (form !== '') this.#hidden.add(form);
  }

  /** Secrets that touch or overlap become one `***`. */
  apply(text: string): string {
    const ranges = [...this.#hidden].flatMap((secret) => occurrences(text, secret)).sort(([a], [b]) => a - b);
    let masked = '';
    let position = 0;
    for (const [start, end] of ranges) {
      if (start > position || masked === '') masked += `${text.slice(position, start)}***`;
      position = Math.max(position, end);
    }
    return masked + text.slice(position);
  }
}

function encodingsOf(value: string): string[] {
  const bytes = Buffer.from(value);
  return [
    value,
    // Inside longer Base64, a value can start at any of three offsets.
    ...[0, 1, 2].map((offset) => bytes.subarray(offset).toString('base64')),
    JSON.stringify(value).slice(1, -1),
    encodeURIComponent(value),
    value.replace(/[&<>"']/g, (character) => xmlEntities[character] ?? character),
  ];
}

function occurrences(text: string, secret: string): [start: number, end: number][] {
  const ranges: [number, number][] = [];
  for (let at = text.indexOf(secret); at !== -1; at = text.indexOf(secret, at + 1))
    ranges.push([at, at + secret.length]);
  return ranges;
}
