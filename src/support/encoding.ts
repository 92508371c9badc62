import { UserError } from './errors.js';

const LINE_ENDING = /\r*\n|\r/g;

export class UnreadableText extends UserError {
  readonly problem: string;
  readonly hint: string;
  readonly line: number;

  constructor(problem: string, hint: string, line = 1) {
    super(`${problem} ${hint}`);
    this.problem = problem;
    this.hint = hint;
    this.line = line;
  }
}

/** UTF-8 or UTF-16, with or without a byte-order mark, with any line ending. A code page is never guessed. */
export function decodeText(bytes: Buffer): string {
  const encoding = encodingOf(bytes);
  try {
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    if (!text.includes('\0')) return text.replace(/^\uFEFF+/, '').replace(LINE_ENDING, '\n');
  } catch {
    // The lenient decoding below finds the line to report.
  }
  const lines = new TextDecoder(encoding).decode(bytes).split('\n');
  const line = lines.findIndex((each) => each.includes('\uFFFD') || each.includes('\0')) + 1;
  throw new UnreadableText('The file is not UTF-8 or UTF-16 text.', 'Save it as UTF-8.', line);
}

function encodingOf([first, second]: Buffer): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

/** Text in the encoding of `model`, with its byte-order mark and its first line ending. */
export function encodeLike(model: Buffer, text: string): Buffer {
  const encoding = encodingOf(model);
  const old = new TextDecoder(encoding, { ignoreBOM: true }).decode(model);
  const saved = (/^\uFEFF*/.exec(old)?.[0] ?? '') + text.replaceAll('\n', old.match(LINE_ENDING)?.[0] ?? '\n');
  if (encoding === 'utf-8') return Buffer.from(saved);
  return encoding === 'utf-16le' ? Buffer.from(saved, 'utf16le') : Buffer.from(saved, 'utf16le').swap16();
}
