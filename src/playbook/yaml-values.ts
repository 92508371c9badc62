import { didYouMean } from '../support/did-you-mean.js';
import { parseDuration } from '../support/duration.js';

// How people may write each kind of value, and what they are told when it is wrong. YAML scalars arrive as text.

/** `message` follows the value's name, as in `"run.workers" must be ...`. `hint` is the way out. */
export interface ValueProblem {
  message: string;
  hint: string;
}

export interface ScalarType<Value> {
  /** Completes "must be ...". */
  expected: string;
  parse(text: string): Value | undefined;
  /** Words to suggest after a typing mistake. */
  choices?: string[];
}

export const CORRECT_IT = 'Correct it, or leave it out.';

const FLAGS = new Map(Object.entries({ true: true, yes: true, false: false, no: false }));

export const FLAG: ScalarType<boolean> = { expected: 'true or false', parse: (text) => FLAGS.get(text.toLowerCase()) };

/** Such as `2.5`, `$20` or `1,000,000`. The result is finite, because JSON cannot store Infinity. */
export const AMOUNT: ScalarType<number> = {
  expected: 'a number from 0 up',
  parse: (text) =>
    /^\$?(?:\d{1,3}(?:,\d{3})+|[\d_]+)(?:\.\d+)?(?:e-?\d+)?$/.test(text)
      ? Math.min(Number(text.replace(/[$,_]/g, '')) || 0, Number.MAX_VALUE)
      : undefined,
};

/** Such as `-2.5` or `90%`. */
export const NUMBER: ScalarType<number> = {
  expected: 'a number',
  parse(text) {
    const value = Number(text.replace(/%$|_/g, ''));
    return text && Number.isFinite(value) ? value : undefined;
  },
};

export const DURATION: ScalarType<number> = {
  expected: 'a duration such as 90s, 30m or 1h30m, or a number of milliseconds',
  parse: parseDuration,
};

export function integerFrom(least: number): ScalarType<number> {
  return {
    expected: `a whole number from ${least} up`,
    parse(text) {
      const value = Number(text.replaceAll('_', ''));
      return /^\d[\d_]{0,14}$/.test(text) && value >= least ? value : undefined;
    },
  };
}

export function oneOf<Choice extends string>(choices: Choice[]): ScalarType<Choice> {
  return {
    expected: `one of ${choices.join(', ')}`,
    parse: (text) => choices.find((choice) => choice === text.toLowerCase()),
    choices,
  };
}

/** Calls `report` and returns undefined if `written` is not of this type. */
export function readScalar<Value>(
  { expected, parse, choices = [] }: ScalarType<Value>,
  written: unknown,
  report: (problem: ValueProblem) => undefined,
): Value | undefined {
  const text = typeof written === 'string' ? written.trim() : '';
  return parse(text) ?? report(mustBe(expected, written, didYouMean(text, choices, CORRECT_IT)));
}

export function notText(written: unknown): ValueProblem {
  return mustBe('text', written, 'Put it in quotes.');
}

export function notAMapping(written: unknown): ValueProblem {
  return mustBe('a mapping', written, 'Write it as "key: value" lines.');
}

export function unknownKey(key: string, known: string[]): ValueProblem {
  // Messages and docs name a nested key with dots, which YAML does not read that way.
  const [section = '', ...inner] = key.split('.');
  const hint =
    inner.length > 0 && known.includes(section)
      ? `Write "${section}:", and "${inner.join('.')}" indented on the next line.`
      : didYouMean(key, known, `The keys are: ${known.join(', ')}.`);
  return { message: 'is not a known key.', hint };
}

export function isMapping(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function mustBe(expected: string, written: unknown, hint: string): ValueProblem {
  const kind = Array.isArray(written) ? 'a list' : isMapping(written) ? 'a mapping' : undefined;
  return { message: `must be ${expected}, not ${kind ?? JSON.stringify(String(written).slice(0, 60))}.`, hint };
}
