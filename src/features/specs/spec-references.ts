import path from 'node:path';
import { slug } from '../../support/text.js';
import { MARKDOWN } from './find-specs.js';
import { codeSpansIn, type Document } from './read-document.js';

const DATE = /^\d{4}-\d\d-\d\d[-_ ]/;
const NUMBER = /^(?:spec[-_ ]?)?(\d+)[-_. ]+/i;
const NOTHING = /^\W*(?:$|(?:none|nothing|n\/?a|no dependenc)\w*\b)/i;
const BY_NUMBER = /^[\s*_]*(?:specs?[\s-]*)?#?(\d{1,4})(?:\s*(?:[-–]|to|through)\s*#?(\d{1,4}))?(?![\w-])/i;
const REVERSED = /^\W*(?:blocks|(?:required|needed|used) by)\b/i;
const LONGEST_LIST = 2_000;
/** Separators of a list, where they are outside brackets. */
const COMMA = /[,;](?![^([]*[)\]])/;
const AND = /\s(?:and|&|\+)\s(?![^([]*[)\]])/;

export function idOf(file: string): string {
  return path.posix.basename(file).replace(MARKDOWN, '').normalize('NFC');
}

/** A spec's title, without a prefix or suffix such as "Spec:" or "- Technical Spec". */
export function titleOf({ title, file }: Document): string {
  return title?.replace(/\s+[—–-]+\s+[\w ]*\bspec(?:ification)?$|^spec(?:ification)?:\s*/i, '') || idOf(file);
}

/** Finds the specs of one folder by the ways in which people refer to them. */
export class SpecReferences {
  readonly #byName = new Map<string, Document>();
  readonly #byNumber = new Map<number, Document>();

  constructor(specs: Document[]) {
    const spellings: ((spec: Document) => string | undefined)[] = [
      titleOf,
      ({ file }) => idOf(file).replace(DATE, '').replace(NUMBER, ''),
      ({ file }) => idOf(file).replace(DATE, ''),
      ({ front }) => front.get('id').text(),
      ({ file }) => idOf(file),
    ];
    for (const spell of spellings) {
      for (const spec of specs) if (spell(spec)) this.#byName.set(keyOf(spell(spec) ?? ''), spec);
    }
    for (const spec of specs) this.number(spec, NUMBER.exec(idOf(spec.file).replace(DATE, ''))?.[1]);
  }

  number(spec: Document, number: string | undefined): void {
    if (number !== undefined && /^\d+$/.test(number)) this.#byNumber.set(Number(number), spec);
  }

  /** The spec that one phrase names: whole, in a link, in backticks or brackets, or before a remark. */
  named(phrase: string): Document | undefined {
    const bracketed = [...phrase.matchAll(/[([]([^()[\]]+)[)\]]/g)].map(([, inside = '']) => inside);
    const parts = phrase.split(/\s[—–-]\s|[:(]/);
    return [phrase, ...codeSpansIn(phrase), ...bracketed.reverse(), ...parts]
      .map(
        (name) =>
          this.#byName.get(keyOf(name)) ?? this.#byName.get(keyOf(name.replace(/^\s*(?:the|spec) | spec\s*$/gi, ''))),
      )
      .find(Boolean);
  }

  /** Each entry of a list such as `Specs 1 (parser), 2 and docs.md`: its spec, or its text if it names none. */
  resolve(list: string): (Document | string)[] {
    if (NOTHING.test(list) || REVERSED.test(list)) return [];
    return list
      .slice(0, LONGEST_LIST)
      .replace(/(?<=[)`])\s+(?=[[`])/g, ', ')
      .split(COMMA)
      .flatMap((phrase) => (this.#byName.has(keyOf(phrase)) ? phrase : phrase.split(AND)))
      .map((phrase) => phrase.trim().replace(/^and /, ''))
      .filter((phrase) => !NOTHING.test(phrase))
      .flatMap((phrase) => this.named(phrase) ?? this.#numbered(phrase));
  }

  #numbered(phrase: string): (Document | string)[] {
    const [, first, last = first] = BY_NUMBER.exec(phrase) ?? [];
    if (first === undefined || Number(last) < Number(first)) return [phrase];
    const numbers = Array.from({ length: Number(last) - Number(first) + 1 }, (_, index) => Number(first) + index);
    return numbers.map((number) => this.#byNumber.get(number) ?? phrase);
  }
}

function keyOf(name: string): string {
  const bare = name.trim().replace(/^[`*_"']+|[`*_"'.]+$/g, '');
  return slug(MARKDOWN.test(bare) && !/\s/.test(bare) ? idOf(bare) : bare.replace(MARKDOWN, ''), 300)
    .replaceAll('_', '-')
    .toLowerCase();
}
