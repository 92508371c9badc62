import { execa } from 'execa';
import { quote } from 'shell-quote';
import { onTestFinished } from 'vitest';
import { cli, type Project } from './project.js';

/** Runs the CLI on a real pseudo-terminal. `answer` types a line once the output since the last one matches. */
export function onTerminal(project: Project, ...args: string[]) {
  const child = execa(
    'script',
    ['--quiet', '--return', '--command', quote([process.execPath, cli, ...args]), '/dev/null'],
    {
      cwd: project.root,
      env: { ...project.env, TERM: 'xterm', SHELL: '/bin/bash' },
      extendEnv: false,
    },
  );
  onTestFinished(() => void child.kill('SIGKILL'));
  let unread = '';
  child.stdout.on('data', (chunk) => {
    unread += chunk;
  });
  const answer = (pattern: RegExp, line: string) =>
    new Promise((resolve, reject) => {
      const look = () => {
        if (!pattern.test(unread)) return;
        child.stdout.off('data', look);
        unread = '';
        child.stdin.write(`${line}\r`, resolve);
      };
      child.stdout.on('data', look).on('end', () => reject(new Error(`It never asked ${pattern}:\n${unread}`)));
      look();
    });
  return { answer, finished: child };
}
