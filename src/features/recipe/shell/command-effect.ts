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

const FILE_COMMAND = /^(?:mkdir|cp|mv|rm|touch|chmod|sed)$/;
const INTERPRETER = /^(?:bash|sh|node|tsx|ts-node|python[\d.]*|ruby|php|perl|pwsh)$/;
/** Options of task runners whose value is not a task. */
const VALUE_OPTION = /^(?:-[CFfw]|-pl|--(?:filter|prefix|cwd|dir|workspace|projects?|config|configuration|profile))$/;
const RUNNER_FILE = /^\$\{?GITHUB_(?:ENV|PATH|OUTPUT|STEP_SUMMARY)\}?$|^\/dev\/(?:null|stdout|stderr)$/;
/** Makes an install that would stay in the tree go elsewhere. */
const INSTALLS_ELSEWHERE =
  /(?:^| )(?:--system|--active|--with-deps|UV_PROJECT_ENVIRONMENT=\S*|npm_config_\w+=\S*)(?= |$)/i;

export function effectOf(command: Command): Effect {
  const words = unwrap(command.words);
  const effect = effectOfProgram(words);
  if (effect.role === 'publish') return effect;

  const written = [...command.writes, ...(words[0] === 'tee' ? words.slice(1).filter((word) => word[0] !== '-') : [])];
  const files = written.filter((file) => !RUNNER_FILE.test(file));
  const isQuiet = effect.role === 'none' || effect.role === 'assert';
  if (isQuiet && files.length === 0 && words[0] !== 'cd' && words[0] !== 'pushd') return effect;

  const leavesTree =
    command.words.includes('sudo') ||
    INSTALLS_ELSEWHERE.test(command.words.join(' ')) ||
    files.some(mayBeOutside) ||
    (isQuiet && files.length > 0 ? [] : words.slice(1)).some((word) =>
      mayBeOutside(word.replace(/^-[\w-]+=|^-[a-zA-Z]/, '')),
    );
  return {
    role: isQuiet && files.length > 0 ? 'setup' : effect.role,
    reach: leavesTree && effect.reach === 'tree' ? 'both' : effect.reach,
  };
}

/** A variable could hold any path. */
export function mayBeOutside(file: string): boolean {
  const inner = file.replace(/^\$\{?(?:GITHUB_WORKSPACE|PWD)\}?(?=\/|$)/, '.');
  return /^[/~$]/.test(inner) || /^\.\.(?:\/|$)/.test(path.posix.normalize(inner));
}

function effectOfProgram([file = '', ...args]: string[]): Effect {
  if (!file) return { role: 'none', reach: 'tree' };
  const program = path.posix.basename(file).replace(/(?<=.)@[^@]*$/, '');
  const line = [program, ...args].join(' ').replaceAll('\n', ' ');
  // `scripts/test` is the project's own, and not the shell's `test`.
  const known = KNOWN_COMMANDS.find(([pattern]) => pattern.test(line) && !(file.includes('/') && isWord(program)));
  const rehearses = ONLY_REHEARSES.test(line);
  if (PUBLISHES.test(line) && !rehearses && known?.[1] !== 'none') return { role: 'publish', reach: 'both' };
  if (known) return { role: known[1], reach: known[2] };
  if (FILE_COMMAND.test(program)) return { role: 'setup', reach: 'tree' };

  const isRunner = TASK_RUNNER.test(line);
  const operands = operandsOf(args);
  const names = isRunner ? operands : [...(INTERPRETER.test(program) ? [] : [program]), ...operands.slice(0, 3)];
  const bases = names.map((name) => path.posix.basename(name));
  if (bases.some(namesPublishing)) {
    if (!rehearses) return { role: 'publish', reach: 'both' };
    return { role: line.includes('--dry') ? 'check' : 'setup', reach: 'both' };
  }
  const roles = bases.map(roleOfName);
  if (!isRunner) return { role: roles.find((role) => role !== 'unknown') ?? 'unknown', reach: 'both' };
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

function isWord(program: string): boolean {
  return /^(?:test|build|env|tree|diff|file|set|type|service|wait)$/.test(program);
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
