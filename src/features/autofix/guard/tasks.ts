import path from 'node:path';

/** The tasks that a task runner's file defines. */

export interface Task {
  /** The words that start the task. Empty if it may run without being named. */
  names: string[];
  script: string;
}

const RUNNERS: [program: RegExp, file: RegExp][] = [
  [/^(?:npm|npx|pnpm|yarn|bunx?|turbo|nx|lerna|--run)$/, /^(?:package|project|turbo|nx)\.json$/],
  [/^deno$/, /^deno\.jsonc?$/],
  [/^composer$/, /^composer\.json$/],
  [/^g?make$/, /^(?:GNU)?[mM]akefile|\.ma?k$/],
  [/^just$/, /^\.?justfile$|\.just$/i],
  [/^task$/, /^taskfile\b/i],
  [
    /^(?:tox|nox|poe|pdm|hatch|pipenv|inv|invoke|pixi)$/,
    /^(?:tox\.(?:ini|toml)|noxfile\.py|tasks\.py|Pipfile|setup\.cfg|(?:pyproject|hatch|pixi)\.toml)$/,
  ],
  [/^(?:pre-commit|prek|lefthook)$/, /^(?:\.pre-commit-config|\.?lefthook)\.ya?ml$/],
  [/^rake$/, /^Rakefile$|\.rake$/],
  [/^(?:gulp|grunt|mage)$/, /^(?:gulp|grunt|mage)file\b/i],
  [/^(?:mvnw?|gradlew?)$/, /^pom\.xml$|\.gradle(?:\.kts)?$/],
  [/^(?:cmake|ctest|meson)$/, /^(?:CMakeLists\.txt|meson\.build)$|\.cmake$/],
  [/^(?:mise|cargo)$/, /^(?:\.?mise|Makefile)\.toml$/],
  [/^docker$/, /^Dockerfile|^(?:docker-)?compose\b/],
];
const RUN_BY_INSTALL = /^(?:(?:pre|post)?(?:install|prepare)|post-\w+-cmd)$/;
const RULE = /^(?<names>[^\s#:=][^:=\n]*):(?!=).*(?:\n(?:[ \t#].*)?$)*/gm;

/** The names of the files that `program` reads its tasks from, if it is a task runner. */
export function taskFilesOf(program: string): RegExp | undefined {
  return RUNNERS.find(([pattern]) => pattern.test(path.posix.basename(program)))?.[1];
}

/** Undefined if the file is not one whose tasks can be told apart. All of it then counts. */
export function tasksIn(file: string, text: string): Task[] | undefined {
  const name = path.posix.basename(file);
  if (/^(?:package|composer|deno)\.json$/.test(name)) return scriptsIn(text);
  if (!/^(?:gnu)?makefile$|^\.?justfile$|\.(?:ma?k|just)$/i.test(name)) return undefined;

  const joined = text.replace(/\\\n/g, ' ');
  const rules = [...joined.matchAll(RULE)].filter(([rule]) => !rule.startsWith('.PHONY'));
  const tasks = rules.map(({ 0: script, groups }, index) => {
    const names = groups?.names?.replace(/^@/, '').trim().split(/\s+/) ?? [];
    const isImplicit = index === 0 || names.some((each) => !/^[\w-]+$/.test(each));
    return { names: isImplicit ? [] : names, script: script.replace(/^[^:]*:/, 'needs ') };
  });
  return [...tasks, { names: [], script: joined.replace(RULE, '') }];
}

function scriptsIn(text: string): Task[] | undefined {
  try {
    const { scripts, tasks, wireit } = JSON.parse(text);
    return [scripts, tasks, wireit].flatMap((table) =>
      Object.entries(table ?? {}).map(([name, script]) => ({
        names: RUN_BY_INSTALL.test(name)
          ? []
          : [name, name.replace(/^(?:pre|post)/, ''), ...(/^(?:pre|post)?test$/.test(name) ? ['t', 'it', 'cit'] : [])],
        script: typeof script === 'string' ? script : JSON.stringify(script),
      })),
    );
  } catch {
    return undefined;
  }
}
