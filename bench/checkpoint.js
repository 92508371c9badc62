// The size of a run's last checkpoint, by its rounds and by the size of the repository.
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { baton, printTable, project, shellTask, TASKS, time } from './measure.js';

function measure(rounds, fileCount) {
  const tasks = Array.from({ length: rounds }, (_, index) => [
    `${TASKS}/t${index}/TASK.md`,
    shellTask(`echo ${index} > out-${index}`, { outputs: [`out-${index}`] }),
  ]);
  const files = Array.from({ length: fileCount }, (_, index) => [`src/${index % 250}/${index}.txt`, `File ${index}\n`]);
  const root = project(Object.fromEntries([...tasks, ...files]));
  time(
    [
      'bash',
      '-c',
      'git init -qb main && git add -A && git -c user.name=Bench -c user.email=bench@example.com -c gc.auto=0 commit -qm Start',
    ],
    root,
  );
  time([...baton, 'run', '--isolated', '--per-job', 'task'], root);

  const store = join(root, '.git/baton/default/artifacts');
  const kib = (name) => statSync(join(store, readdirSync(store)[0], name)).size / 1024;
  return { Rounds: rounds, Files: fileCount, 'Journal, KiB': kib('journal.jsonl'), 'Bundle, KiB': kib('work.bundle') };
}

printTable([measure(2, 50), measure(2, 50_000), measure(50, 50)]);
