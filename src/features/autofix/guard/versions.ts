/** Compares the versions that two lists of dependencies ask for, in any manifest's syntax. */

/** A number that is not part of a name, such as `log4j` or `/v2`. */
const VERSION = /(?<![\w./-])v?(\d+(?:\.\d+)*)/;
/** One statement may list several: by line in `go.mod`, and between quotes in `pyproject.toml`. */
const NEXT_DEPENDENCY = /\n|(?<=['"]),(?=['"])|=\[/;

export function lowersVersion(before: string[], after: string[]): boolean {
  const old = versionsIn(before);
  return [...versionsIn(after)].some(([name, version]) => compare(version, old.get(name) ?? version) < 0);
}

/** Each dependency's first version, by the words before it. Of one that is listed twice, the lowest. */
function versionsIn(statements: string[]): Map<string, string> {
  const versions = new Map<string, string>();
  const entries = statements.flatMap((each) => (each.startsWith('<') ? each : each.split(NEXT_DEPENDENCY)));
  for (const entry of entries) {
    const [start = '', version] = entry.split(VERSION);
    const name = start.replace(/\W/g, '');
    if (version && compare(version, versions.get(name) ?? version) <= 0) versions.set(name, version);
  }
  return versions;
}

function compare(one: string, other: string): number {
  const whole = (version: string): string => version.replace(/(?:\.0)+$/, '');
  return whole(one).localeCompare(whole(other), 'en', { numeric: true });
}
