import fs from 'node:fs';
import path from 'node:path';
import { isInJournals } from '../core/run-names.js';
import { addTo } from '../support/collections.js';
import { tryRead } from '../support/files.js';
import { covers, isGlob } from '../support/globs.js';
import { ancestorsOf } from './walk.js';

export interface ProtectionRules {
  /** Paths and globs, from the top of the workspace. */
  patterns: string[];
  /** The task's declared outputs. */
  exempt: string[];
}

/** The files that agents' CLIs read as instructions, in any folder. */
export const INSTRUCTIONS = ['AGENTS.md', 'AGENTS.override.md', 'CLAUDE.md', 'CLAUDE.local.md', 'GEMINI.md', 'QWEN.md'];
const NEVER_EXEMPT = /(?:^|\/)(?:\.github|\.converge\/knowledge)(?:\/|$)/;

/**
 * Tells which paths are protected. Letter case is ignored, since `.Claude` is `.claude` once the branch is checked out on a
 * Mac. The exception is a page such as `docs/agents.md`, which is ordinary unless `docs/AGENTS.md` can be opened: because
 * this disk ignores case, or because that file is there and the two would collide on a disk that does.
 */
export class Protection implements ProtectionRules {
  readonly patterns: string[];
  readonly exempt: string[];
  readonly #top: string;
  readonly #globs: string[];
  /** There may be a plain path for each test of a large project, so they are looked up: as they are, and by their folders. */
  readonly #paths: Set<string>;
  readonly #below = new Map<string, string[]>();
  /** Every snapshot asks about every file. And an answer must not change when the file is deleted. */
  readonly #answers = new Map<string, boolean>();

  constructor(top: string, { patterns, exempt }: ProtectionRules) {
    const folded = patterns.map(fold);
    this.patterns = patterns;
    this.exempt = exempt;
    this.#top = top;
    this.#globs = folded.filter(isGlob);
    this.#paths = new Set(folded.filter((pattern) => !isGlob(pattern)));
    for (const pattern of folded) for (const folder of ancestorsOf(pattern)) addTo(this.#below, folder, pattern);
  }

  /** Also true of a file or link that stands where a protected path's folder would be. */
  forbids(file: string): boolean {
    const answer = this.#answers.get(file) ?? this.#decide(file);
    this.#answers.set(file, answer);
    return answer;
  }

  #decide(file: string): boolean {
    const folded = fold(file);
    const matching = [
      ...['.', ...ancestorsOf(folded), folded].filter((each) => this.#paths.has(each)),
      ...(this.#below.get(folded) ?? []),
      ...this.#globs.filter((glob) => covers(glob, folded) && !this.#isOrdinaryPage(glob, file)),
    ];
    if (matching.length === 0 || isInJournals(file)) return false;
    const outputs = NEVER_EXEMPT.test(folded) ? [] : this.exempt.filter((output) => covers(output, file)).map(fold);
    // An output exempts only if it is about protected files. `src` or `**` merely happens to hold some.
    return !matching.every((pattern) =>
      outputs.some((output) => covers(pattern, output) || pattern === `${output}/**`),
    );
  }

  /** The same, and also what the protected ones among `links` lead to. It is this very object if they lead nowhere new. */
  following(links: string[]): Protection {
    const top = fs.realpathSync(this.#top);
    const targets = links
      .filter((link) => this.forbids(link))
      .flatMap((link) => tryRead(() => path.relative(top, fs.realpathSync(path.join(top, link)))) ?? [])
      .filter((target) => target !== '' && !target.startsWith('..') && !this.patterns.includes(target));
    if (targets.length === 0) return this;
    return new Protection(this.#top, {
      patterns: [...this.patterns, ...new Set(targets)],
      exempt: this.exempt,
    }).following(links);
  }

  #isOrdinaryPage(glob: string, file: string): boolean {
    const name = INSTRUCTIONS.find((each) => glob.endsWith(`**/${fold(each)}`));
    if (name === undefined || file.split('/').includes(name)) return false;
    return !fs.existsSync(path.join(this.#top, path.posix.dirname(file), name));
  }
}

/** Some file systems ignore letter case, and how an accent is spelt. */
function fold(text: string): string {
  return text.normalize('NFC').toLowerCase();
}
