export interface ChangedFile {
  path: string;
  /** Absent if the fix adds the file. */
  before?: string;
  /** Absent if the fix deletes the file. */
  after?: string;
}

/** Longer lines are minified code or data. Searching them for patterns can take minutes. */
export const LONGEST_LINE = 2_000;

export function withoutLongLines(text: string): string {
  return text
    .split('\n')
    .filter((line) => line.length <= LONGEST_LINE)
    .join('\n');
}

/** The items of `these` that `those` lacks. An item counts as often as it occurs. */
export function missingFrom(those: string[], these: string[]): string[] {
  const counts = new Map<string, number>();
  for (const item of those) counts.set(item, (counts.get(item) ?? 0) + 1);
  return these.filter((item) => {
    const count = counts.get(item) ?? 0;
    counts.set(item, count - 1);
    return count <= 0;
  });
}
