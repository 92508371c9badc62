/** Encoders wrap their lines, and some put spaces between bytes. */
const LONGEST_GAP = 3;
const ASCII_WHITE_SPACE = [9, 10, 11, 12, 13, 32];
/** In the table of pairs, each ASCII character is a class of its own, and all others share the last class. */
const BEYOND_ASCII = 128;
const CLASSES = BEYOND_ASCII + 1;

export interface Span {
  start: number;
  end: number;
}

/**
 * Finds the forms of secrets in text, with or without white space between their characters. A regular expression
 * could do the same, but for a private key it takes seconds to compile, and then about a second for each megabyte.
 */
export class FormSearch {
  readonly #formsByFirstCode = new Map<number, string[]>();
  /** Marks each pair of characters that a match can start with, so that most places cost one look-up. */
  readonly #startingPairs = new Uint8Array(CLASSES * CLASSES);

  /** The forms have no white space. Where several match at one place, the first in the list is taken. */
  constructor(forms: string[]) {
    for (const form of forms) {
      const first = form.charCodeAt(0);
      const others = this.#formsByFirstCode.get(first) ?? [];
      others.push(form);
      this.#formsByFirstCode.set(first, others);
      if (form.length === 1) this.#startingPairs.fill(1, pairOf(first, 0), pairOf(first, BEYOND_ASCII));
      for (const second of [form.charCodeAt(1), ...ASCII_WHITE_SPACE, BEYOND_ASCII])
        this.#startingPairs[pairOf(first, second)] = 1;
    }
  }

  /** From left to right, with no overlaps. */
  spansIn(text: string): Span[] {
    const spans: Span[] = [];
    if (this.#formsByFirstCode.size === 0) return spans;
    const pairs = this.#startingPairs;
    for (let start = 0, { length } = text; start < length; start++) {
      if (start + 1 < length && pairs[pairOf(text.charCodeAt(start), text.charCodeAt(start + 1))] === 0) continue;
      const end = this.#endOfMatch(text, start);
      if (end === undefined) continue;
      spans.push({ start, end });
      start = end - 1;
    }
    return spans;
  }

  #endOfMatch(text: string, start: number): number | undefined {
    for (const form of this.#formsByFirstCode.get(text.charCodeAt(start)) ?? []) {
      const end = endOfForm(form, text, start + 1);
      if (end !== undefined) return end;
    }
    return undefined;
  }
}

function pairOf(first: number, second: number): number {
  return Math.min(first, BEYOND_ASCII) * CLASSES + Math.min(second, BEYOND_ASCII);
}

/** Absent unless the rest of the form follows its first character. */
function endOfForm(form: string, text: string, afterFirst: number): number | undefined {
  let at = afterFirst;
  for (let index = 1; index < form.length; index++, at++) {
    for (let gap = 0; text.charCodeAt(at) !== form.charCodeAt(index); gap++, at++)
      if (gap === LONGEST_GAP || !isWhiteSpace(text.charCodeAt(at))) return undefined;
  }
  return at;
}

/** As `\s`, which is slow, and so is asked only about characters beyond ASCII. */
function isWhiteSpace(code: number): boolean {
  return code < BEYOND_ASCII ? code <= 32 && ASCII_WHITE_SPACE.includes(code) : /\s/.test(String.fromCharCode(code));
}
