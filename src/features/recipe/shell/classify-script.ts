import type { ReadFile } from '../ci-job.js';
import { effectOf, leavesTree, mayBeOutside, namesPublishing, roleOfName, wordsOf } from './command-effect.js';
import { followScripts } from './follow-scripts.js';
import type { Effect, Reach, Role } from './known-commands.js';
import { type Command, splitCommands } from './split-commands.js';
import { unwrap } from './unwrap.js';

export interface Script {
  text: string;
  /** The step's own name, if its author gave it one. */
  title?: string;
  directory: string;
  /** The names of the variables that it gets. */
  variables: string[];
  /** It is for bash or sh. */
  isShell: boolean;
}

export interface Classified {
  role: Exclude<Role, 'assert'>;
  reach: Reach;
  /** It installs or builds, whatever else it does. */
  prepares: boolean;
  builds: boolean;
  /** Only names say what some of its commands do. */
  isOpaque: boolean;
  /** It leaves a program of the project running. */
  startsServer: boolean;
  /** Its commands, and those of the repository's scripts that it runs. */
  commands: Command[];
}

/** Settings that make a package manager install outside the tree. */
const INSTALLS_ELSEWHERE =
  /\b(?:UV_PROJECT_ENVIRONMENT|UV_SYSTEM_PYTHON|POETRY_VIRTUALENVS_CREATE|npm_config_(?:global|prefix|location))\b/i;

export async function classifyScript(
  { text, title = '', directory, variables, isShell }: Script,
  read: ReadFile,
): Promise<Classified> {
  const own = splitCommands(text);
  const inner = await followScripts(own, directory, read);
  const [effects, innerEffects] = [own.map(judge), inner.map(judge)];
  const has = (role: Role): boolean => effects.some((effect) => effect.role === role);
  const isOpaque =
    !isShell || has('unknown') || effects.some(({ role, reach }) => role === 'setup' && reach === 'both');
  const facts = {
    prepares: has('install') || has('build') || text.includes('GITHUB_PATH'),
    builds: has('build'),
    isOpaque,
    startsServer: own.some(({ inBackground }, index) => inBackground && effects[index]?.reach !== 'machine'),
    commands: [...own, ...inner],
  };
  const publishes = isShell
    ? [...effects, ...innerEffects].some(({ role }) => role === 'publish')
    : wordsOf(text).some((word) => /^(?:publish|deploy|push|upload)$/.test(word));
  if (publishes || (titlePublishes(title, isOpaque) && !/--dry-?run/.test(text))) {
    return { ...facts, role: 'publish', reach: 'both' };
  }
  if (!isShell) return { ...facts, role: roleOfTitle(title), reach: 'both' };

  const setsVariables = /\bGITHUB_(?:ENV|PATH)\b/.test(text);
  const reach = reachOf(effects);
  // The project's own scripts are trusted to stay in its tree, until they are seen to do otherwise.
  const leaves =
    mayBeOutside(directory) ||
    (has('install') && INSTALLS_ELSEWHERE.test([text, ...variables].join(' '))) ||
    inner.some(leavesTree) ||
    innerEffects.some((effect) => effect.reach !== 'tree' && (effect.role === 'install' || effect.role === 'setup'));
  return {
    ...facts,
    role: roleOf(effects, roleOfTitle(title), setsVariables),
    reach: reach === 'tree' && leaves ? 'both' : reach,
  };
}

function judge(command: Command): Effect {
  const effect = effectOf(command);
  // `if grep ...` decides nothing by itself, and `$(tool ...)` only asks for a value.
  const isQuery =
    effect.role === 'assert'
      ? command.isCondition || command.isCaptured
      : effect.role === 'unknown' && command.isCaptured;
  return isQuery ? { ...effect, role: 'none' } : effect;
}

/** "Deploy" says what a step does. "Check the deploy script" does not, if its commands are known. */
function titlePublishes(title: string, isOpaque: boolean): boolean {
  const words = wordsOf(title);
  if (words.some((word, index) => (index === 0 || words[index - 1] === 'and') && namesPublishing(word))) {
    return isOpaque || words[0] !== 'release';
  }
  return isOpaque && roleOfName(title) === 'unknown' && namesPublishing(title);
}

function roleOfTitle(title: string): Classified['role'] {
  if (/^(?:print|show|list|dump|display)\b/i.test(title)) return 'none';
  const role = roleOfName(title);
  return role === 'assert' ? 'check' : role;
}

function roleOf(effects: Effect[], titled: Classified['role'], setsVariables: boolean): Classified['role'] {
  const has = (role: Role): boolean => effects.some((effect) => effect.role === role);
  const isSure = (role: Role): boolean => effects.some((effect) => effect.role === role && !effect.isGuess);
  if (has('check')) return !isSure('check') && (titled === 'setup' || titled === 'install') ? titled : 'check';
  if (has('unknown')) {
    if (titled !== 'unknown' && !(titled === 'none' && (has('install') || has('build'))))
      return setsVariables && titled !== 'install' && titled !== 'build' ? 'setup' : titled;
    if (!has('install') && !has('build')) return setsVariables ? 'setup' : has('assert') ? 'check' : 'unknown';
  }
  // A bare `make` does whatever its step is named for.
  if (has('build')) return titled === 'install' || titled === 'check' ? titled : 'build';
  if (has('install')) return 'install';
  if (setsVariables) return 'setup';
  if (has('setup')) {
    const judges = has('assert') || effects.some(({ isGuess }) => isGuess);
    return titled === 'check' && judges ? 'check' : 'setup';
  }
  return has('assert') ? 'check' : 'none';
}

function reachOf(effects: Effect[]): Reach {
  if (effects.every(({ reach }) => reach === 'tree')) return 'tree';
  // Downloads that come with a tool's installation belong to that installation.
  const acting = effects.filter(({ role }) => role !== 'none' && role !== 'assert');
  const isForMachine = acting.every(({ role, reach }) => role === 'setup' && reach !== 'tree');
  return isForMachine && acting.some(({ reach }) => reach === 'machine') ? 'machine' : 'both';
}

/** The installs that a check's script begins with, which other work needs too. */
export function leadingInstalls(text: string): string | undefined {
  const parts = text.replaceAll('\\\n', ' ').split(/\n| && /);
  const end = parts.findIndex((part) => {
    const [command, second] = splitCommands(part);
    if (!command) return false;
    const isWhole =
      !second && !/["'`(){}<&|]|^\s*(?:if|for|while|until|case) /.test(part.replace(/"[^"]*"|'[^']*'/g, ''));
    const isCd = unwrap(command.words)[0] === 'cd';
    return !isWhole || !(isCd || ['install', 'setup'].includes(effectOf(command).role));
  });
  const lead = parts.slice(0, Math.max(end, 0)).join('\n').trim();
  return splitCommands(lead).some((command) => effectOf(command).role === 'install') ? lead : undefined;
}
