import path from 'node:path';
import type { ReadFile } from '../ci-job.js';
import { operandsOf } from './command-effect.js';
import { type Command, splitCommands } from './split-commands.js';
import { unwrap } from './unwrap.js';

const MOST_SCRIPTS = 40;

/**
 * The commands behind these commands, as far as they can be read: `sh -c`, the repository's shell scripts, the scripts
 * of package.json and the rules of a Makefile. A harmless name such as `npm run ci` may hide a deployment.
 */
export async function followScripts(commands: Command[], directory: string, read: ReadFile): Promise<Command[]> {
  const found: Command[] = [];
  const seen = new Set<string>();
  const follow = async (list: Command[], start: string): Promise<void> => {
    let folder = start;
    for (const command of list) {
      const words = unwrap(command.words);
      if (words[0] === 'cd' && words[1] && !words[1].includes('$')) folder = path.posix.join(folder, words[1]);
      if (seen.size >= MOST_SCRIPTS) return;
      const inner = /(?:^| )(?:-C|--(?:prefix|cwd|dir))[ =](\S+)/.exec(words.join(' '))?.[1] ?? '';
      const where = path.posix.join(folder, inner);
      for (const script of await scriptsOf(words, async (file) => read(path.posix.join(where, file)))) {
        if (seen.has(script)) continue;
        seen.add(script);
        const innerCommands = splitCommands(script);
        found.push(...innerCommands);
        await follow(innerCommands, where);
      }
    }
  };
  await follow(commands, directory);
  return found;
}

async function scriptsOf([program = '', ...args]: string[], read: ReadFile): Promise<string[]> {
  const operands = operandsOf(args);
  if (/^(?:npm|pnpm|yarn|bun)$/.test(program)) {
    // `npm ci` is not the script `ci`.
    const isBuiltIn = !args.includes('run') && /^(?:ci|install)$/.test(operands[0] ?? '');
    return isBuiltIn ? [] : packageScripts(await read('package.json'), operands.slice(0, 1));
  }
  if (program === 'trap') return args.slice(0, 1);
  if (/^(?:run-[sp]|npm-run-all)$/.test(program)) return packageScripts(await read('package.json'), operands);
  if (program === 'make') return makeRules((await read('Makefile')) ?? '', operands);
  const isShell = /^(?:bash|sh|source|\.)$/.test(program);
  const inline = args.findIndex((arg) => /^-\w*c$/.test(arg));
  if (isShell && inline >= 0) return args.slice(inline + 1, inline + 2);
  const file = (isShell ? operands[0] : program)?.replace(/^\$\{?GITHUB_WORKSPACE\}?/, '.');
  if (!file || !(isShell || file.includes('/')) || /^[/~]|\$|(?:mvn|gradle)w$/.test(file)) return [];
  const text = await read(file);
  return text && (isShell || /^#!.*\b(?:ba)?sh\b/.test(text)) ? [text.replaceAll('\r', '')] : [];
}

function packageScripts(manifest: string | undefined, names: string[]): string[] {
  try {
    const { scripts } = JSON.parse(manifest?.replace(/^\uFEFF/, '') ?? '');
    return names
      .flatMap((name) => [`pre${name}`, name, `post${name}`])
      .map((name) => scripts[name])
      .filter((script) => typeof script === 'string');
  } catch {
    return [];
  }
}

/** The recipes of these targets or of the first, each after a command that makes its prerequisites. */
function makeRules(makefile: string, targets: string[]): string[] {
  const text = makefile.replaceAll('\r', '').replaceAll('\\\n', ' ');
  const rules = [...text.matchAll(/^(\w[^:=\n]*):(?!=)([^\n#]*).*((?:\n(?:\t.*|#.*|(?=\n)))*)/gm)];
  const chosen =
    targets.length === 0
      ? rules.slice(0, 1)
      : rules.filter(([, names = '']) => names.split(/\s+/).some((name) => targets.includes(name)));
  return chosen.map(([, , prerequisites = '', recipe = '']) => {
    const tasks = prerequisites.split(/\s+/).filter((name) => /^[\w-]+$/.test(name));
    const lines = recipe.replace(/^\t[@+-]*/gm, '').replaceAll('$(MAKE)', 'make');
    return (tasks.length > 0 ? `make ${tasks.join(' ')}` : '') + lines.replace(/\$\((\w+)\)/g, '$$$1');
  });
}
