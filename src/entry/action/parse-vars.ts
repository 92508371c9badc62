import { z } from 'zod';
import { parseJson } from '../../core/journal/format.js';
import type { Vars } from '../../playbook/model.js';
import { UserError } from '../../support/errors.js';

const asJson = z.record(z.string(), z.union([z.string(), z.number(), z.boolean()]).transform(String));
const HINT = 'Write one name=value a line, or a JSON object of strings.';

/**
 * Parses the `vars` and `env` inputs. JSON allows line breaks in values. No error repeats the text, which may be
 * secret.
 */
export function parseVars(text: string, input: string): Vars {
  if (text.trimStart().startsWith('{')) {
    const { data } = asJson.safeParse(parseJson(text));
    if (data) return data;
    throw new UserError(`The input "${input}" is not a flat JSON object. ${HINT}`);
  }
  return Object.fromEntries(
    text.split(/\r?\n/).flatMap((line, index) => {
      if (/^\s*(?:#|$)/.test(line)) return [];
      const [, name, value] = /^\s*(?:export +)?([\w.-]+)(?:\s*=|: )(.*)$/s.exec(line) ?? [];
      if (name === undefined || value === undefined)
        throw new UserError(`Line ${index + 1} of the input "${input}" has no name and value. ${HINT}`);
      return [[name, value.trim().replace(/^(["'])(.*)\1$/, '$2')]];
    }),
  );
}
