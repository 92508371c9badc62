import type { ReadFile } from '../ci-job.js';
import { effectOf, mayBeOutside, namesPublishing, roleOfName, wordsOf } from './command-effect.js';
import { followScripts } from './follow-scripts.js';
import type { Effect, Reach, Role } from './known-commands.js';
import { type Command, splitCommands } from './split-commands.js';
import { unwrap } from './unwrap.js';

export interface Script {
  text: string;
  /** The step's own name, if its author gave it one. */
  title?: string;
  directory: string;
  /** It is for bash or sh. */
  isShell: boolean;
}

export interface Classified {
  role: Exclude<Role, 'assert'>;
  reach: Reach;
  /** It installs or builds, whatever else it does. */
  prepares: boolean;
  /** It leaves a program of the project running. */
  startsServer: boolean;
  /** Its commands, and those of the repository's scripts that it runs. */
  commands: Command[];
}

export async function classifyScript(
  { text, title = '', directory, isShell }: Script,
  read: ReadFile,
): Promise<Classified> {
  const own = splitCommands(text);
  const inner = await followScripts(own, directory, read);
  const [effects, innerEffects] = [own.map(judge), inner.map(judge)];
  const has = (role: Role): boolean => effects.some((effect) => effect.role === role);
  const facts = {
    prepares: has('install') || has('build'),
    startsServer: own.some(({ inBackground }, index) => inBackground && effects[index]?.reach !== 'machine'),
    commands: [...own, ...inner],
  };
  const isOpaque =
    !isShell || has('unknown') || effects.some(({ role, reach }) => role === 'setup' && reach !== 'tree');
  const publishes = isShell
    ? [...effects, ...innerEffects].some(({ role }) => role === 'publish')
    : wordsOf(text).some((word) => /^(?:publish|deploy|push|upload)$/.test(word));
  if (publishes || (titlePublishes(title, isOpaque) && !/--dry-?run/.test(text))) {
    return { ...facts, role: 'publish', reach: 'both' };
  }
  if (!isShell) return { ...facts, role: roleOfTitle(title), reach: 'both' };

  const setsVariables = /\bGITHUB_(?:ENV|PATH)\b/.test(text);
  const reach = reachOf(effects, innerEffects);
  return {
    ...facts,
    role: roleOf(effects, roleOfTitle(title), setsVariables),
    reach: reach === 'tree' && mayBeOutside(directory) ? 'both' : reach,
  };
}

function judge(command: Command): Effect {
  const effect = effectOf(command);
  // `if grep ...` decides nothing by itself.
  return effect.role === 'assert' && command.isGuarded ? { ...effect, role: 'none' } : effect;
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
  const role = roleOfName(title);
  return role === 'assert' ? 'check' : role;
}

function roleOf(effects: Effect[], titled: Classified['role'], setsVariables: boolean): Classified['role'] {
  const has = (role: Role): boolean => effects.some((effect) => effect.role === role);
  if (has('check')) return 'check';
  if (has('unknown')) {
    if (titled !== 'unknown') return setsVariables && titled === 'check' ? 'setup' : titled;
    if (!has('install') && !has('build')) return setsVariables ? 'setup' : has('assert') ? 'check' : 'unknown';
  }
  // A bare `make` does whatever its step is named for.
  if (has('build')) return titled === 'install' || titled === 'check' ? titled : 'build';
  if (has('install')) return 'install';
  if (setsVariables) return 'setup';
  if (has('setup')) return titled === 'check' ? 'check' : 'setup';
  return has('assert') ? 'check' : 'none';
}

/** The project's own scripts are trusted to stay in its tree, until they are seen to install something elsewhere. */
function reachOf(effects: Effect[], inner: Effect[]): Reach {
  const acting = effects.filter(({ role, reach }) => (role !== 'none' && role !== 'assert') || reach !== 'tree');
  if (acting.every(({ reach }) => reach === 'tree')) {
    const installs = inner.some(({ role, reach }) => reach !== 'tree' && (role === 'install' || role === 'setup'));
    return installs ? 'both' : 'tree';
  }
  // Downloads and files that come with a tool's installation belong to that installation.
  const isForMachine = acting.some(({ reach }) => reach === 'machine') && acting.every(({ role }) => role === 'setup');
  return isForMachine ? 'machine' : 'both';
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
