import { plain } from '../style.js';

/** Markup that is safe to put in the page as it is. Anything else is text. */
export class Html {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

export type Content = Html | string | number | false | undefined | Content[];

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

/** Escapes every value that is not itself markup. Attributes must be in double quotes. */
export function html(literals: TemplateStringsArray, ...values: Content[]): Html {
  const parts = literals.map((literal, index) => literal.replace(/\n\s*/g, '\n') + sourceOf(values[index]));
  return new Html(parts.join(''));
}

export function separated(items: Content[], separator: string): Content {
  return items.filter(Boolean).map((item, index) => [index > 0 && separator, item]);
}

function sourceOf(content: Content): string {
  if (content === undefined || content === false) return '';
  if (content instanceof Html) return content.source;
  if (Array.isArray(content)) return content.map(sourceOf).join('');
  return plain(String(content)).replace(/[&<>"]/g, (character) => ENTITIES[character] ?? '');
}
