import { decodeText, encodeLike } from '../../support/encoding.js';

// A pack can own one block in a user's file, between a "begin" and an "end" comment.

const COMMENTS: [RegExp, (text: string) => string][] = [
  [/\.(?:md|mdx|markdown|html?|xml)$/i, (text) => `<!-- ${text} -->`],
  [/\.(?:[cm]?[jt]sx?|jsonc|go|rs|java|kt|swift|c|h|cpp|cs)$/i, (text) => `// ${text}`],
  [/\.s?css$/i, (text) => `/* ${text} */`],
];

export class MergedBlock {
  readonly #begin: string;
  readonly #end: string;

  constructor(pack: string, file: string) {
    const comment = COMMENTS.find(([names]) => names.test(file))?.[1] ?? ((text: string) => `# ${text}`);
    this.#begin = comment(`begin baton pack ${pack}`);
    this.#end = comment(`end baton pack ${pack}`);
  }

  /** Absent if the file has no whole block. */
  read(bytes: Buffer): Buffer | undefined {
    const lines = decodeText(bytes).split('\n');
    const range = this.#find(lines);
    return range && Buffer.from(lines.slice(range.begin + 1, range.end).join('\n'));
  }

  /**
   * Replaces the block, or with no `content` removes it. If only one of the two markers is left, the text beside it may
   * be the user's, so all of it is kept.
   */
  write(bytes: Buffer, content?: Buffer): Buffer {
    const lines = decodeText(bytes).split('\n');
    const range = this.#find(lines);
    const block = content ? [this.#begin, ...decodeText(content).trimEnd().split('\n'), this.#end] : [];
    const withoutStrays = (part: string[]): string[] =>
      part.filter((line) => ![this.#begin, this.#end].includes(line.trim()));
    const before = withoutStrays(lines.slice(0, range?.begin));
    const text = range
      ? [...before, ...block, ...withoutStrays(lines.slice(range.end + 1))].join('\n')
      : `${before.join('\n').replace(/(?<=[^\n])\n*$/, '\n\n')}${block.join('\n')}\n`;
    return encodeLike(bytes, text);
  }

  #find(lines: string[]): { begin: number; end: number } | undefined {
    let begin: number | undefined;
    for (const [index, line] of lines.entries()) {
      if (line.trim() === this.#begin) begin = index;
      if (line.trim() === this.#end && begin !== undefined) return { begin, end: index };
    }
    return undefined;
  }
}
