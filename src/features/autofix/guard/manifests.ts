import path from 'node:path';
import { missingFrom } from './changed-file.js';
import { lowersVersion } from './versions.js';

/** A manifest holds both dependencies, which a fix may change, and settings, which it may not. */

interface Parts {
  dependencies: string[];
  settings: string[];
}

const JSON_DEPENDENCIES = /^(?:(?:dev|peer|optional)?[dD]ependencies|overrides|resolutions|require(?:-dev)?)$/;
const JSON_DESCRIPTION =
  /^(?:version|description|keywords|license|authors?|homepage|repository|bugs|main|module|types|exports|files)$/;
const TOML_DEPENDENCIES =
  /^(?:(?:workspace\.|target\..+\.)?(?:dev-|build-)?dependencies|project\.(?:optional-)?dependencies|dependency-groups|build-system\.requires|tool\.(?:poetry|uv|pdm)\.(?:group\.[\w-]+\.)?(?:dev-)?dependencies|(?:dev-)?packages|versions|libraries)(?:\.|$)/;
const TOML_DESCRIPTION = /^(?:project|package|tool\.poetry)\.(?:version|description|readme|license|authors|keywords)$/;
const TOML_TOKEN = /"""(?:\\.|[^\\])*?"""|'''.*?'''|"(?:\\.|[^"\\\n])*"|'[^'\n]*'|#[^\n]*|./gs;

const MANIFESTS: [name: RegExp, split: (text: string) => Parts][] = [
  [/^(?:package|composer)\.json$/, splitJson],
  [/^(?:(?:pyproject|Cargo|libs\.versions)\.toml|Pipfile)$/, splitToml],
  [
    /^setup\.cfg$/,
    splitBy(
      /^(?:install_requires|tests_require) *=.*(?:\n[ \t]+\S.*)*|^\[options\.extras_require\](?:\n(?!\s*\[).*)*/gm,
    ),
  ],
  [/^pom\.xml$/, splitPom],
  [/\.[cf]sproj$/, splitBy(/<PackageReference\b[^<>]*\/>/g)],
  [
    /^build\.gradle(?:\.kts)?$/,
    splitBy(
      /^[ \t]*(?:api|\w*(?:[iI]mplementation|[cC]ompileOnly|[rR]untimeOnly))[ (]+(?:platform\()?(?:['"][\w.:+${}-]+['"]|libs\.[\w.]+)\)* *$/gm,
    ),
  ],
  [/^go\.mod$/, splitBy(/^require \([^()]*\)|^require [^\s(].*/gm)],
  [/^Gemfile$|\.gemspec$/, splitBy(/^[ \t]*(?:gem|\w+\.add_\w*dependency)[ (]+['"][^;#\n]*$/gm)],
  [/^(?:[\w-]*requirements|constraints)[\w.-]*\.(?:txt|in)$/, splitBy(/^[ \t]*(?:\w|--hash).*/gm)],
];
const LOCK_FILE = /\.lock(?:b|file)?$|[.-]lock\.(?:json|yaml)$|^(?:npm-shrinkwrap\.json|go(?:\.work)?\.sum)$/;

const CHECKER =
  /[\w@/.-]*(?:lint|jest|vitest|mocha|pytest|junit|jupiter|testng|xunit|nunit|rspec|rubocop|mypy|flake8|ruff|prettier|biome|typescript|phpstan|phpunit|coverage)[\w/-]*/gi;
/** Code from a path, a repository or an alias can stand in for a checker. */
const OTHER_SOURCE =
  /\b(?:file|link|portal|patch|npm|github|git(?:\+\w+)?):\S+|\b(?:path|git|url|package|directory|editable)"? *(?:=>?|:) *['"][.\w][^'"]*|<systemPath>.*|"link": *true/g;
const ADDRESS = /\bhttps?:\/\/[^\s/'"]+/g;

export function isManifest(file: string): boolean {
  return splitterOf(file) !== undefined;
}

export function isLockFile(file: string): boolean {
  return LOCK_FILE.test(path.posix.basename(file));
}

export function judgeManifest(file: string, before: string | undefined, after: string): string | undefined {
  const split = splitterOf(file);
  if (!split || before === undefined) return 'is a new manifest, which can change what is checked';
  const [old, now] = [split(before), split(after)];
  if (old.settings.join('\n') !== now.settings.join('\n')) return 'changes in more than its dependencies';

  const added = missingFrom(old.dependencies, now.dependencies).join('\n');
  const elsewhere = (text: string): string[] => text.match(/\bhttps?:\/\/\S+|: "[\w.~-]*\/[^"]*"/g) ?? [];
  const was = old.dependencies.join('\n');
  if (gains(was, added, sourcesIn) || gains(was, added, elsewhere)) return 'takes a dependency from a new source';
  // An older checker finds less, and an older library may undo the very update that the pull request is for.
  if (lowersVersion(old.dependencies, now.dependencies)) return 'asks for an older version of a dependency';
  const checkers = (text: string): string[] => text.replace(/<!--.*?-->|(?:^|\s)#[^\n]*/gs, '').match(CHECKER) ?? [];
  return gains(now.dependencies.join('\n'), was, checkers) ? 'drops a checker, or one of its plugins' : undefined;
}

export function judgeLockFile(before: string | undefined, after: string): string | undefined {
  const downloads = (text: string): string[] =>
    (text.match(/\b(?:resolved|tarball|remote|registry|source)\b.*/g) ?? []).flatMap(
      (line) => line.match(ADDRESS) ?? [],
    );
  const local = (text: string): string[] => sourcesIn(text).filter((source) => !/^(?:url|npm)\b/.test(source));
  const old = before ?? '';
  const isNew = gains(old, after, local) || (downloads(old).length > 0 && gains(old, after, downloads));
  return isNew ? 'takes a dependency from a new source' : undefined;
}

function sourcesIn(text: string): string[] {
  return text.match(OTHER_SOURCE) ?? [];
}

function gains(before: string, after: string, find: (text: string) => string[]): boolean {
  const known = new Set(find(before));
  return find(after).some((found) => !known.has(found));
}

function splitterOf(file: string): ((text: string) => Parts) | undefined {
  const name = /(?:^|\/)requirements\/[^/]+$/.test(file) ? `requirements-${path.posix.basename(file)}` : file;
  return MANIFESTS.find(([pattern]) => pattern.test(path.posix.basename(name)))?.[1];
}

function splitBy(dependency: RegExp): (text: string) => Parts {
  return (text) => ({
    dependencies: text.match(dependency) ?? [],
    settings: text
      .replace(dependency, '')
      .split('\n')
      .map((line) => line.trimEnd())
      .filter(Boolean),
  });
}

/** A plugin's own dependencies are part of its settings. */
function splitPom(text: string): Parts {
  const plugins = /<plugin>.*?<\/plugin>/gs;
  const { dependencies, settings } = splitBy(
    /<dependency>.*?<\/dependency>|<\/?dependencies>|<([\w.-]+\.version)>[\w.-]+<\/\1>/gs,
  )(text.replace(plugins, '<plugin/>'));
  const toolchain = dependencies.filter((each) => /^<(?:java|jdk|maven)\b/.test(each));
  return { dependencies, settings: [...settings, ...(text.match(plugins) ?? []), ...toolchain] };
}

function splitJson(text: string): Parts {
  const parts: Parts = { dependencies: [], settings: [] };
  try {
    for (const [key, value] of Object.entries(JSON.parse(text))) {
      if (JSON_DEPENDENCIES.test(key))
        for (const [name, range] of Object.entries(value ?? {}))
          parts.dependencies.push(`${name}: ${JSON.stringify(range, null, 1)}`);
      else if (!JSON_DESCRIPTION.test(key)) parts.settings.push(`${key}: ${JSON.stringify(value)}`);
    }
  } catch {
    return { dependencies: [], settings: [text] };
  }
  return { ...parts, settings: parts.settings.sort() };
}

/** Sorts whole statements by their full key. No value is interpreted, and whatever is not recognised is a setting. */
function splitToml(text: string): Parts {
  const parts: Parts = { dependencies: [], settings: [] };
  let [table, statement, depth] = ['', '', 0];
  for (const token of `${text}\n`.match(TOML_TOKEN) ?? []) {
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (!/^[\s#]/.test(token)) statement += token;
    if (token !== '\n' || depth > 0 || !statement) continue;

    const isHeader = statement.startsWith('[');
    if (isHeader) table = `${statement.replace(/[[\]]/g, '')}.`;
    const key = isHeader ? table : `${table}${statement.split('=')[0]}`;
    if (TOML_DEPENDENCIES.test(key) && !key.endsWith('.python')) parts.dependencies.push(statement);
    else if (!TOML_DESCRIPTION.test(key)) parts.settings.push(`${table}${statement}`);
    statement = '';
  }
  return { ...parts, settings: [...parts.settings, statement] };
}
