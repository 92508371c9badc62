import { FormSearch } from './form-search.js';

const MASK = '***';

/** Shorter values are not masked, because they occur in ordinary text by chance. */
const SHORTEST = 8;
const SHORTEST_LINE = 20;
const LONGEST_PIECE = 256;

/** Finds secrets in text: as they are, and in base64, hex, JSON and URL encoding. */
export class Redactor {
  #forms: string[] = [];
  #search = new FormSearch([]);

  constructor(secrets: string[]) {
    this.add(secrets);
  }

  add(secrets: string[]): void {
    const values = secrets.map((secret) => secret.trim()).filter((secret) => secret.length >= SHORTEST);
    const forms = values.flatMap(formsOf).flatMap((form) => piecesOf(form.replace(/\s/g, '')));
    this.#forms = [...new Set([...this.#forms, ...forms])].sort((a, b) => b.length - a.length);
    this.#search = new FormSearch(this.#forms);
  }

  get isIdle(): boolean {
    return this.#forms.length === 0;
  }

  redact(text: string): string {
    let redacted = '';
    let copied = 0;
    for (const { start, end } of this.#search.spansIn(text)) {
      redacted += text.slice(copied, start) + MASK;
      copied = end;
    }
    return redacted + text.slice(copied);
  }

  /** Whether `text` holds a secret that `before` did not. */
  finds(text: string, before = ''): boolean {
    const matches = (searched: string): string[] =>
      this.#search.spansIn(searched).map(({ start, end }) => searched.slice(start, end));
    const found = matches(text);
    if (found.length === 0) return false;
    const known = new Set(matches(before));
    return found.some((match) => !known.has(match));
  }

  /** Redacts text that comes in chunks. The end of a chunk is held back only if it could be the start of a secret. */
  stream(emit: (text: string) => void): { write(text: string): void; end(): void } {
    let held = '';
    return {
      write: (chunk) => {
        const text = this.redact(held + chunk);
        const cut = this.#startOfPossibleSecret(text);
        held = text.slice(cut);
        if (cut > 0) emit(text.slice(0, cut));
      },
      end: () => {
        // Output that was cut short may end in most of a secret.
        if (held) emit(held.trim().length >= SHORTEST * 2 ? MASK : held);
        held = '';
      },
    };
  }

  #startOfPossibleSecret(text: string): number {
    const reach = (this.#forms[0]?.length ?? 0) * 4;
    const offset = Math.max(0, text.length - reach);
    const places = [...text.slice(offset).matchAll(/\S/g)];
    const tail = places.map(([unit]) => unit).join('');
    // Do not delay a finished line because its last few characters match the start of a secret.
    const last = text.endsWith('\n') ? tail.length - 4 : tail.length - 1;
    let first = tail.length;
    for (const form of this.#forms) {
      for (
        let at = tail.indexOf(form.charAt(0));
        at !== -1 && at < first && at <= last;
        at = tail.indexOf(form.charAt(0), at + 1)
      ) {
        if (form.startsWith(tail.slice(at))) first = at;
      }
    }
    return offset + (places[first]?.index ?? text.length - offset);
  }
}

function formsOf(secret: string): string[] {
  const bytes = Buffer.from(secret);
  // A secret has three base64 forms, by its offset in a group of three bytes. The first and last characters depend on
  // the surrounding bytes, so they are dropped.
  const base64 = [0, 1, 2].map((shift) => {
    const encoded = Buffer.concat([Buffer.alloc(shift), bytes]).toString('base64');
    return encoded.slice(Math.ceil((shift * 4) / 3), Math.floor(((shift + bytes.length) * 4) / 3));
  });
  const lines = secret.includes('\n')
    ? secret.split('\n').filter((line) => line.length >= SHORTEST_LINE && !line.startsWith('-----'))
    : [];
  return [
    secret,
    ...lines,
    JSON.stringify(secret).slice(1, -1),
    encodeURIComponent(bytes.toString()),
    bytes.toString('hex'),
    bytes.toString('hex').toUpperCase(),
    ...base64,
    ...base64.map((form) => form.replaceAll('+', '-').replaceAll('/', '_')),
  ];
}

/** Splits a long secret, such as a private key, so that a part of it is found too, and a stream holds back little. */
function piecesOf(form: string): string[] {
  const count = Math.ceil(form.length / LONGEST_PIECE);
  const size = Math.ceil(form.length / count);
  return Array.from({ length: count }, (_, index) => form.slice(index * size, (index + 1) * size));
}
