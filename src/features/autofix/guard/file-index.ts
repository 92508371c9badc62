import path from 'node:path';
import { groupBy } from '../../../support/collections.js';
import { covers } from '../../../support/globs.js';

const GLOB = /[*?{]/;
const LONGEST_PATH = 1_000;
const SUFFIXES = [
  '',
  '.js',
  '.mjs',
  '.cjs',
  '.ts',
  '.mts',
  '.json',
  '.py',
  '.rb',
  '/index.js',
  '/index.ts',
  '/__init__.py',
  '/__main__.py',
];

/** Finds the files that a word may stand for. */
export class FileIndex {
  readonly all: string[];
  readonly #byName: Map<string, string[]>;
  readonly #byFolderName: Map<string, string[]>;

  constructor(files: string[]) {
    this.all = [...new Set(files)];
    this.#byName = groupBy(this.all, (file) => path.posix.basename(file));
    this.#byFolderName = groupBy(this.all, (file) => path.posix.basename(path.posix.dirname(file)));
  }

  /** A command can run in any folder, so every path that ends in the word counts. */
  named(word: string): string[] {
    const end = endOf(word);
    if (!GLOB.test(end)) return (this.#byName.get(path.posix.basename(end)) ?? []).filter((file) => endsIn(file, end));
    // A bare variable, `run*` or `*.js` says too little.
    const [literal = ''] = /^[\w./-]*/.exec(end) ?? [];
    if (!/\w\/|^\w{3}/.test(literal) || !/[./]/.test(end) || end.length > LONGEST_PATH) return [];
    return this.all.filter((file) => file.includes(literal) && covers(`**/${end}`, file));
  }

  /** As `named`, for a module whose extension is left out, or whose path is written with dots. */
  modules(word: string): string[] {
    if (GLOB.test(endOf(word))) return this.named(word);
    const stems = new Set([word, word.replace(/\.([cm]?)js$/, '.$1ts'), word.replace(/(?<=\w)\.(?=\w)/g, '/')]);
    return [...stems].flatMap((stem) => SUFFIXES.flatMap((suffix) => this.named(`${stem}${suffix}`)));
  }

  /** The files directly inside the folders that the word may name. */
  inside(word: string): string[] {
    const end = endOf(word);
    return (this.#byFolderName.get(path.posix.basename(end)) ?? []).filter(
      (file) => end !== '.' && endsIn(path.posix.dirname(file), end),
    );
  }

  /** The files at any depth below the folders that the word may name. */
  below(word: string): string[] {
    const folder = `/${endOf(word)}/`;
    return this.all.filter((file) => `/${file}`.includes(folder));
  }
}

function endOf(word: string): string {
  return path.posix.normalize(word).replace(/^(?:(?:\.\.?|\*+)?\/)+|[/:]+$/g, '');
}

function endsIn(file: string, end: string): boolean {
  return file === end || file.endsWith(`/${end}`);
}
