import path from 'node:path';
import { covers } from '../../../support/globs.js';
import { withoutLongLines } from './changed-file.js';
import { type Mention, mentionsIn, wordsOf } from './commands.js';
import type { FileIndex } from './file-index.js';
import {
  isCode,
  isCompiled,
  isExpectation,
  isInProductFolder,
  isInstalled,
  isInToolFolder,
  isSettings,
  isShell,
  isTest,
} from './file-kinds.js';
import { isLockFile, isManifest } from './manifests.js';
import { type Task, taskFilesOf, tasksIn } from './tasks.js';

/**
 * `checker`: the checks run or read the file to reach their verdict. `program`: the product's own source, which a check
 * runs. `judged program`: the same, where a comparison of its output gives the verdict.
 */
export type Use = 'checker' | 'program' | 'judged program';

export interface Trace {
  uses: Map<string, Use>;
  /** Every word of the commands, and of the scripts and tasks that they reach. */
  words: Set<string>;
}

export interface Source {
  index: FileIndex;
  read(file: string): Promise<string | undefined>;
}

const CHECKER_NAME =
  /check|verif|validat|lint|test|assert|audit|smoke|setup|runner|(?:^|[/_-])(?:ci|run|gen|generate|build)[._/-]/i;
const QUOTED = /(['"`])((?:(?!\1)[^\n])+)\1/g;
const PYTHON_IMPORT = /^[ \t]*(?:from (\S+) import \(?([\w, ]+)|import ([\w., ]+))/gm;
const STARTS_PROCESS = /\b(?:spawn|exec|run|call|system|Popen|Command)\w*\(/;
const PATH = /^[^*]*\w[./]\w[^*]*$|^\.+\/[^*]+$/;
/** Keys and statements by which settings load code or other settings. */
const LOADING =
  /setup|teardown|require|import|from|extend|inherit|plugin|preset|reporter|runner|loader|transform|environment|resolver|rule|config|addopts|suppress|baseline|ignore-?path|mapper/i;
const READABLE_SETTINGS = /\.(?:[cm]?[jt]s|jsonc?|ya?ml|toml|ini|cfg|xml|py|gradle|kts)$|rc$|\.rspec$/;

/** Follows commands to the files that they use: through scripts, their imports, and the tasks of task runners. */
export async function traceCommands(commands: string[], source: Source): Promise<Trace> {
  const tracer = new Tracer(source);
  for (const command of commands) await tracer.script(command);
  await tracer.namedTasks();
  return tracer;
}

/** As `traceCommands`, and also to the files that settings load, such as a runner's set-up files. */
export async function traceChecks(commands: string[], source: Source): Promise<Trace> {
  const tracer = new Tracer(source);
  for (const command of commands) await tracer.script(command);
  for (const file of source.index.all) {
    const isOwn = !isInstalled(file) && !isExpectation(file) && !isLockFile(file) && !file.startsWith('.github/');
    if (isOwn && READABLE_SETTINGS.test(file) && (isSettings(file) || isManifest(file))) await tracer.settings(file);
  }
  await tracer.namedTasks();
  return tracer;
}

class Tracer implements Trace {
  readonly uses = new Map<string, Use>();
  readonly words = new Set<string>();
  readonly #source: Source;
  readonly #followed = new Set<string>();
  #unnamedTasks: Task[] = [];

  constructor(source: Source) {
    this.#source = source;
  }

  async script(text: string): Promise<void> {
    for (const word of text.split(/[;&|]/).flatMap(wordsOf)) {
      if (this.words.has(word)) continue;
      this.words.add(word);
      const names = taskFilesOf(word);
      const files = names ? this.#source.index.all.filter((file) => names.test(path.posix.basename(file))) : [];
      for (const file of files) if (!isInstalled(file) && !isExpectation(file)) await this.#use(file, 'checker');
    }
    for (const mention of mentionsIn(text)) await this.#mention(mention);
  }

  /** Follows each task that a word names, until no more are named. */
  async namedTasks(): Promise<void> {
    for (;;) {
      // `npm-run-all lint:*`, `concurrently npm:lint`, `turbo run web#lint` and `$(MAKE) test-$(KIND)` name tasks too.
      const words = [...this.words].map((word) => word.replace(/^(?:npm|pnpm|yarn):|^.*[#^]|^\/(?=.*\/$)/, ''));
      const globs = words
        .filter((word) => /^[\w:-]+[:.-]\.?\*[*/]*$/.test(word))
        .map((word) => word.replace(/\.?\*.*/, '*'));
      const plain = new Set(words);
      const isNamed = (name: string): boolean => plain.has(name) || globs.some((glob) => covers(glob, name));
      const named = this.#unnamedTasks.filter(({ names }) => names.length === 0 || names.some(isNamed));
      if (named.length === 0) return;
      this.#unnamedTasks = this.#unnamedTasks.filter((task) => !named.includes(task));
      for (const { script } of named) await this.script(script);
    }
  }

  async settings(file: string): Promise<void> {
    const text = (await this.#source.read(file)) ?? '';
    let key = '';
    for (const line of withoutLongLines(settingsIn(file, text)).replaceAll('<rootDir>', '.').split('\n')) {
      // An item of a list belongs to the key on an earlier line.
      if (/[:=]|\b(?:import|from|require)\b|^--|</.test(line)) key = line.replace(/['"][^'"]*[./][^'"]*['"]/g, '');
      if (!LOADING.test(key)) continue;
      const isImport = /\b(?:import|from|require)\b/.test(key) && isCode(file);
      for (const word of wordsOf(line).filter((each) => PATH.test(each)))
        for (const found of this.#resolve(file, word))
          if (!isImport || !isInProductFolder(found)) await this.#use(found, 'checker');
    }
  }

  async #mention(mention: Mention): Promise<void> {
    for (const file of this.#filesOf(mention)) {
      const isProgram = mention.role !== 'loaded' && isProduct(file) && isCode(file);
      await this.#use(file, isProgram ? (mention.isJudged ? 'judged program' : 'program') : 'checker');
    }
  }

  #filesOf({ word, role }: Mention): string[] {
    const { index } = this.#source;
    if (role === 'compared') return [...index.named(word), ...index.below(word)];
    if (role === 'named') return index.named(word).filter((file) => !isSubject(word, file));
    // The program `make` is not `src/make.js`.
    if (!/[./]/.test(word)) return index.modules(word).filter((file) => !isProduct(file));
    // A glob of tests is meant to find new ones.
    return [...index.modules(word).filter((file) => !(word.includes('*') && isTest(file))), ...index.inside(word)];
  }

  async #use(file: string, use: Use): Promise<void> {
    const known = this.uses.get(file);
    if (known === undefined || known === 'judged program' || use === 'checker') this.uses.set(file, use);
    // What tests and the product import is what is being checked.
    if (use !== 'checker' || this.#followed.has(file) || isLockFile(file) || isExpectation(file)) return;
    this.#followed.add(file);

    const text = (await this.#source.read(file)) ?? '';
    const tasks = tasksIn(file, text);
    if (tasks) this.#unnamedTasks.push(...tasks);
    else if (!isShell(file, text)) await this.#code(file, withoutLongLines(text));
    else if (!/\.(?:md|rst|txt|csv|html)$/.test(file)) await this.script(withoutLongLines(text));
  }

  /** Code reaches other files by importing them, and by naming them or whole commands in strings. */
  async #code(file: string, text: string): Promise<void> {
    if (/[._-](?:test|spec)\.\w+$|(?:^|\/)test_[^/]+$/.test(file)) return;
    const strings = stringsIn(text);
    for (const word of [...strings.filter((each) => /^[\w@./-]+$/.test(each)), ...pythonImportsIn(text)])
      for (const found of this.#resolve(file, word)) if (isHelper(file, word, found)) await this.#use(found, 'checker');

    const calls = text.split('\n').filter((line) => STARTS_PROCESS.test(line));
    const commands = [
      ...strings.filter((each) => /^[\w./-]+ .*[\w/]/.test(each)),
      ...calls.map((line) => stringsIn(line).join(' ')),
    ];
    for (const command of commands) await this.script(command);
  }

  /** A relative path is taken from the file's own folder, if it leads to something from there. */
  #resolve(file: string, word: string): string[] {
    const { index } = this.#source;
    const beside = path.posix.join(path.posix.dirname(file), word);
    const stem = beside.replace(/\.[cm]?js$/, '');
    const exact = word.startsWith('.') ? index.modules(beside).filter((found) => found.startsWith(stem)) : [];
    return exact.length > 0 ? exact : index.modules(word);
  }
}

function isProduct(file: string): boolean {
  return isInProductFolder(file) && !CHECKER_NAME.test(path.posix.basename(file)) && !/\.(?:ba)?sh$/.test(file);
}

/** Whether an argument is something that a command compiles or tests, as in a Makefile's list of sources. */
function isSubject(word: string, file: string): boolean {
  if (!isCode(file)) return !word.includes('/') && isProduct(file);
  return (isCompiled(file) || word.includes('*')) && !file.endsWith('sh') && (isTest(file) || !CHECKER_NAME.test(file));
}

/** Whether `found`, which `script` calls `word`, is a part of that script, and not what the script checks. */
function isHelper(script: string, word: string, found: string): boolean {
  if (isInProductFolder(script) ? isProduct(found) : isInProductFolder(found)) return false;
  if (!isCode(found) || isInToolFolder(found) || CHECKER_NAME.test(found)) return true;
  const folder = path.posix.dirname(script);
  const isNear = path.posix.dirname(found) === folder || found.startsWith(`${folder}/`);
  return isNear || (word.includes('/') && !isTest(script));
}

function stringsIn(text: string): string[] {
  return [...text.matchAll(QUOTED)].map((match) => match[2] ?? '');
}

function pythonImportsIn(text: string): string[] {
  return [...text.matchAll(PYTHON_IMPORT)]
    .flatMap(([, from, names = '', modules = '']) =>
      from ? [from, ...names.split(/, */).map((name) => `${from}.${name}`)] : modules.split(/, */),
    )
    .map((module) => module.replace(/^\.+/, ''));
}

/** The part of a file that may load a checker's code, without the parts that name the product. */
function settingsIn(file: string, text: string): string {
  const name = path.posix.basename(file);
  // Fixtures import what is tested, and a flat Python project has no folder that marks it as the product.
  if (name === 'conftest.py') return /^pytest_plugins\b[^=]*=\s*(?:[[(][^\])]*|.*)/m.exec(text)?.[0] ?? '';
  if (name !== 'package.json') return text;
  try {
    // A package's scripts count only if they are run.
    const { scripts, exports, imports, bin, ...settings } = JSON.parse(text);
    return JSON.stringify(settings, null, 1);
  } catch {
    return text;
  }
}
