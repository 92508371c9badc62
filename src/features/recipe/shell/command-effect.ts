import path from 'node:path';
import {
  type Effect,
  KNOWN_COMMANDS,
  ONLY_REHEARSES,
  PUBLISHES,
  type Role,
  TASK_RUNNER,
  WORDS,
} from './known-commands.js';
import type { Command } from './split-commands.js';
import { unwrap } from './unwrap.js';

/** Keeps the patterns quick. */
const LONGEST_LINE = 20_000;
const FILE_COMMAND = /^(?:mkdir|cp|mv|rm|touch|chmod|sed)$/;
const INTERPRETER = /^(?:bash|sh|node|tsx|ts-node|python[\d.]*|ruby|php|perl|pwsh)$/;
/** Options of task runners whose value is not a task. */
const VALUE_OPTION =
  /^(?:-[CFfw]|-pl|--(?:file|filter|prefix|cwd|dir|workspace|projects?|config|configuration|profile))$/;
const RUNNER_FILE = /^\$\{?GITHUB_(?:ENV|PATH|OUTPUT|STEP_SUMMARY)\}?$|^\/dev\/(?:null|stdout|stderr)$/;
const USES_OTHER_PLACE = /^(?:sudo|docker|--system|--active|--with-deps)$/;
/** Settings of which a person has their own. */
const PERSONAL_FILE = /(?:^|\/)(?:\.env[\w.]*|\.\w+rc(?:\.\w+)?|\.git\/.*|(?:database|settings|config|secrets)\.\w+)$/;
const PACKAGE_MANAGER = /^(?:npm|pnpm|yarn|bun)$/;

export function effectOf(command: Command): Effect {
  const words = unwrap(command.words);
  const effect = effectOfProgram(words);
  const files = filesWrittenBy(command);
  const isQuiet = effect.role === 'none' || effect.role === 'assert';
  const role = isQuiet && files.length > 0 ? 'setup' : effect.role;
  if (effect.reach !== 'tree') return { ...effect, role };

  const [program = '', ...args] = words;
  const paths =
    isQuiet && !/^(?:cd|pushd)$/.test(program) ? [] : args.map((arg) => arg.replace(/^-[\w-]+=|^-[a-zA-Z]/, ''));
  // A runner's tree holds nothing of a person's, so a workflow deletes and overwrites without a thought.
  const destroys = /^(?:rm|mv|cp|sed)$/.test(program) && !isQuiet;

  const isRisky =
    leavesTree(command) || paths.some(mayBeOutside) || destroys || files.some((file) => PERSONAL_FILE.test(file));
  return { role, reach: isRisky ? 'both' : 'tree' };
}

/** Whether a command is seen to act outside the tree, whatever its program is. */
export function leavesTree(command: Command): boolean {
  return command.words.some((word) => USES_OTHER_PLACE.test(word)) || filesWrittenBy(command).some(mayBeOutside);
}

function filesWrittenBy({ words, writes }: Command): string[] {
  const [program, ...args] = unwrap(words);
  const files = [...writes, ...(program === 'tee' ? args.filter((arg) => !arg.startsWith('-')) : [])];
  return files.filter((file) => !RUNNER_FILE.test(file));
}

/** A variable could hold any path. */
export function mayBeOutside(file: string): boolean {
  const inner = file.replace(/^\$\{?(?:GITHUB_WORKSPACE|PWD)\}?(?=\/|$)/, '.');
  return /^[/~$]/.test(inner) || /^\.\.(?:\/|$)/.test(path.posix.normalize(inner));
}

function effectOfProgram([file = '', ...args]: string[]): Effect {
  if (!file) return { role: 'none', reach: 'tree' };
  const program = path.posix.basename(file).replace(/(?<=.)@[^@]*$/, '');
  const line = [program, ...args].join(' ').replaceAll('\n', ' ').slice(0, LONGEST_LINE);
  // `scripts/test` is the project's own, and not the shell's `test`.
  const isOwn = file.includes('/') && !/\/bin\//.test(file);
  const known = isOwn ? undefined : KNOWN_COMMANDS.find(([pattern]) => pattern.test(line));
  const rehearses = ONLY_REHEARSES.test(line);
  if (PUBLISHES.test(line) && !rehearses && known?.[1] !== 'none') return { role: 'publish', reach: 'both' };
  // These download a tool, or test a server.
  if (known) return { role: known[1], reach: known[2], isGuess: /^(?:curl|wget|nc)$/.test(program) };
  if (FILE_COMMAND.test(file)) return { role: 'setup', reach: 'tree' };

  const isRunner = TASK_RUNNER.test(line);
  const operands = operandsOf(args);
  if (PACKAGE_MANAGER.test(program) && operands[0]) {
    // `pnpm vercel` and `yarn playwright install` run a dependency's program.
    const tool = effectOfProgram(args.slice(args.indexOf(operands[0])));
    if (tool.role === 'publish' || tool.reach === 'machine') return tool;
  }
  const names = isRunner ? operands : [...(INTERPRETER.test(program) ? [] : [program]), ...operands.slice(0, 3)];
  const bases = names.map((name) => path.posix.basename(name));
  if (bases.some(namesPublishing)) {
    if (!rehearses) return { role: 'publish', reach: 'both' };
    return { role: line.includes('--dry') ? 'check' : 'setup', reach: 'both' };
  }
  const roles = bases.map(roleOfName);
  if (!isRunner) return { role: roles.find((role) => role !== 'unknown') ?? 'unknown', reach: 'both', isGuess: true };
  return effectOfTasks(program, line, operands, roles);
}

function effectOfTasks(program: string, line: string, tasks: string[], roles: Role[]): Effect {
  if (/^(?:mvn|gradle)w?$/.test(program) && roles.some((role) => role === 'install' || role === 'build')) {
    // Their builds run the tests too.
    const skipsTests = /-D(?:skipTests|maven\.test\.skip)|-x test|\b(?:assemble|compile)/.test(line);
    return { role: skipsTests && !roles.includes('check') ? 'build' : 'check', reach: 'both' };
  }
  const fallback = /^(?:tox|nox|rake)$/.test(program) ? 'check' : tasks.length === 0 ? 'build' : 'unknown';
  const role = (['check', 'build', 'install', 'setup'] as const).find((each) => roles.includes(each)) ?? fallback;
  // A task that is called `build` is taken at its word. The caller looks inside it where that is possible.
  const onlyBuilds = role === 'build' && tasks.length > 0 && roles.every((each) => each === 'build');
  return { role, reach: onlyBuilds ? 'tree' : 'both' };
}

/** The arguments that are not options, nor the `run` of `npm run`. */
export function operandsOf(args: string[]): string[] {
  return args.filter(
    (arg, index) =>
      !/^[-+]|=|^\d+$|^run(?:-script)?$/.test(arg) &&
      !VALUE_OPTION.test(args[index - 1] ?? '') &&
      args[index - 1] !== 'workspace' &&
      arg !== 'workspace',
  );
}

export function wordsOf(name: string): string[] {
  return name
    .replace(/([a-z])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z\d]+/)
    .filter(Boolean);
}

/** The first word that says anything decides: `setup-test-db` sets up, and `test:build` tests. */
export function roleOfName(name: string): Role {
  const roles = wordsOf(name).flatMap((word) => WORDS.find(([pattern]) => pattern.test(word))?.[1] ?? []);
  // `ci:setup` says only where it is used.
  return (wordsOf(name).includes('ci') ? roles.find((role) => role !== 'check') : undefined) ?? roles[0] ?? 'unknown';
}

export function namesPublishing(name: string): boolean {
  const words = wordsOf(name);
  if (words.some((word) => /^(?:publish|deploy|push|upload|ship|promote|notify)$/.test(word))) return true;
  // `build:release` and `assembleRelease` name a kind of build.
  return words.includes('release') && (words[0] === 'release' || !/^(?:build|check)$/.test(roleOfName(name)));
}
