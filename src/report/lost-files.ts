import { listSome } from '../support/text.js';

/** Sentences that name the files which tasks wrote and the branch lacks. */
export function describeLostFiles(tasks: { leftBehind: string[]; unpublished?: string[] }[]): string[] {
  const leftBehind = new Set(tasks.flatMap((task) => task.leftBehind));
  // A left-behind folder may be written with a slash at its end.
  const unpublished = [...new Set(tasks.flatMap((task) => task.unpublished ?? []))].filter(
    (path) => !leftBehind.has(path) && !leftBehind.has(`${path}/`),
  );
  return [
    leftBehind.size > 0 &&
      `Left behind in their jobs: ${listSome([...leftBehind], 10)}. To keep one, list it under outputs or carry.`,
    unpublished.length > 0 && `Written by agents, but ignored by git and not published: ${listSome(unpublished, 10)}.`,
  ].flatMap((text) => text || []);
}
