import type { Command, Strings } from '../types.js';

interface Syntax {
  pattern: RegExp;
  separator: string;
  valueEscapes: RegExp;
  propertyEscapes: RegExp;
}

const syntaxes: Syntax[] = [
  {
    pattern: /^\s*::(.*?)::(.*)$/s,
    separator: ',',
    valueEscapes: /%(0D|0A|25)/g,
    propertyEscapes: /%(0D|0A|3A|2C|25)/g,
  },
  // The legacy form counts anywhere in a line, so a prefix does not disarm it.
  {
    pattern: /##\[(.*?)\](.*)$/s,
    separator: ';',
    valueEscapes: /%(0D|0A|3B|5D|25)/g,
    propertyEscapes: /%(0D|0A|3B|5D|25)/g,
  },
];

/** The workflow command in a line of output, if it has one with a known name. */
export function parseCommand(line: string, isKnown: (name: string) => boolean): Command | undefined {
  for (const syntax of syntaxes) {
    const [, head, value = ''] = syntax.pattern.exec(line) ?? [];
    if (head === undefined) continue;
    const [name, properties = ''] = splitOnce(head, ' ');
    if (!isKnown(name.toLowerCase())) continue;
    return {
      name: name.toLowerCase(),
      properties: parseProperties(properties.trim(), syntax),
      value: value.replace(syntax.valueEscapes, decodeURIComponent),
    };
  }
  return undefined;
}

function parseProperties(text: string, { separator, propertyEscapes }: Syntax): Strings {
  const pairs = text.split(separator).map((pair) => splitOnce(pair, '='));
  return Object.fromEntries(
    pairs.flatMap(([key, value]) => (value ? [[key, value.replace(propertyEscapes, decodeURIComponent)]] : [])),
  );
}

export function splitOnce(text: string, separator: string): [string, string?] {
  const at = text.indexOf(separator);
  return at === -1 ? [text] : [text.slice(0, at), text.slice(at + separator.length)];
}
