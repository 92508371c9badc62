import path from 'node:path';

/**
 * Finds the words of shell commands that may name files. It errs towards too many words, and so also reads Makefiles,
 * task lists and commands inside quotes, which a shell's parser would refuse or pass over.
 */

export interface Mention {
  word: string;
  /**
   * `run`: the program, or its script. `loaded`: a tool's settings or plugin. `compared`: given to `diff` or the like.
   * `named`: any other argument.
   */
  role: 'run' | 'loaded' | 'compared' | 'named';
  /** Whether the command's output goes on to a comparison. */
  isJudged: boolean;
}

export const LINTER =
  /^(?:\w*lint|\w*fmt|[\w-]+-(?:lint|format)|prettier|biome|dprint|xo|standard(?:rb)?|ruff|black|isort|flake8|pycodestyle|rubocop|shellcheck|clippy|staticcheck|phpcs|codespell|cspell)$/;
const COMPILER = /^(?:tsc|mypy|pyright|py_compile|esbuild|cc|gcc|g\+\+|clang|javac|rustc)$/;
const INTERPRETER =
  /^(?:node|tsx|ts-node|bun|deno|zx|python[\d.]*|ruby|perl|php|java|(?:ba|z|da)?sh|pwsh|source|\.|run|run-parts)$/;
const WRAPPER = /^(?:if|then|else|elif|do|while|!|env|time|exec|sudo|npx|bunx|uvx|pnpm|yarn|cross-env|xargs|\w+=.*)$/;
const COMPARER = /^(?:diff|cmp|comm)$/;
/** Options whose value is settings or code for the tool, and not something for it to check. */
const LOADS = /^-(?:[cpr]|-[\w-]*(?:config|rc|rule|ignore|plugin|require|project|baseline|format|from|extend)[\w-]*)$/;

export function wordsOf(text: string): string[] {
  return text
    .replace(/\$\([^()\s]*\)|\$\{\{.*?\}\}|\$\{[^{}]*\}|\{\{.*?\}\}|\{\w+\}|\$\w+/g, '*')
    .replace(/\\(?=\W)/g, '')
    .split(/[\s'"`()<>[\]]+|,(?![^{\s]{0,200}\})|=(?<=(?:^|\s)-[\w-]+=)/)
    .map((word) => word.replace(/^[@+]|^-(?=\.\/)/, ''))
    .filter(Boolean);
}

export function mentionsIn(script: string): Mention[] {
  const lines = script.replace(/\\\n/g, ' ').split('\n');
  return lines
    .filter((line) => !/^\s*#/.test(line))
    .flatMap((line) => {
      // A file that a command writes is its result, and not its input.
      const commands = line
        .replace(/(?<![=-])>>? *[\w./"'${}-]+/g, ' ')
        .replace(/ < /g, '; cat ')
        .split(/[;&|]+|\$\((?=[^()\s]*\s)/);
      const words = commands.map(wordsOf);
      const lastComparer = /\/dev\/null|(?:^|\s)! /.test(line)
        ? -1
        : words.findLastIndex((each) => each.some((word) => COMPARER.test(word)));
      return words.flatMap((each, index) => mentionsOfCommand(each, index <= lastComparer));
    });
}

function mentionsOfCommand(words: string[], isJudged: boolean): Mention[] {
  const program = words.findIndex((word) => !WRAPPER.test(word) && !word.startsWith('-'));
  const mentions: Mention[] = [];
  let [runsNext, checksArguments, compares] = [false, false, false];
  for (const [index, word] of words.entries()) {
    const name = path.posix.basename(word);
    const isLoaded = LOADS.test(words[index - 1] ?? '');
    if (word.startsWith('-') || (checksArguments && !isLoaded)) continue;
    const isRun = index === program || runsNext || words[program] === 'for';
    const role = isLoaded ? 'loaded' : isRun ? 'run' : compares ? 'compared' : 'named';
    mentions.push({ word: word.replace(/^\w+[?:+]?=/, ''), role, isJudged });

    // A linter's arguments are what it checks. `make lint FILE` and `run lint` name a task, and not a linter.
    const isTool = (LINTER.test(name) || COMPILER.test(name)) && !/^(?:lint|fmt)$/.test(name);
    checksArguments ||= isTool && (index === program || runsNext || words[index - 1] === 'exec');
    runsNext = (INTERPRETER.test(name) && (name !== '.' || index === program)) || (runsNext && isLoaded);
    checksArguments ||= word === 'git' && !words.includes('--no-index');
    compares ||= COMPARER.test(name);
  }
  return mentions;
}
