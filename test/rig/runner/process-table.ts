import { readdirSync, readFileSync } from 'node:fs';
import { setImmediate } from 'node:timers/promises';

/** Kills what still carries the job's tracking id, as the runner does at the end of a job. */
export async function killOrphans(trackingId: string): Promise<void> {
  for (let orphans = tracked(trackingId); orphans.length > 0; orphans = tracked(trackingId)) {
    for (const pid of orphans) signal(pid, 'SIGKILL');
    await setImmediate();
  }
}

/** Kills a job's processes and all their descendants. All are stopped first, so that none sees another die. */
export function killTree(trackingId: string, entry: number | undefined): void {
  const stopped = new Set<number>();
  let found = entry === undefined ? tracked(trackingId) : [entry];
  while (found.length > 0) {
    for (const pid of found) {
      signal(pid, 'SIGSTOP');
      stopped.add(pid);
    }
    const children = allProcesses().filter((pid) => stopped.has(parentOf(pid)));
    found = [...tracked(trackingId), ...children].filter((pid) => !stopped.has(pid));
  }
  for (const pid of stopped) signal(pid, 'SIGKILL');
}

function tracked(trackingId: string): number[] {
  return allProcesses().filter((pid) => readEntry(pid, 'environ').includes(`RUNNER_TRACKING_ID=${trackingId}\0`));
}

function allProcesses(): number[] {
  return readdirSync('/proc').map(Number).filter(Number.isInteger);
}

function parentOf(pid: number): number {
  return Number(/^PPid:\s*(\d+)$/m.exec(readEntry(pid, 'status'))?.[1]);
}

/** Empty when the process has ended or belongs to another user. */
function readEntry(pid: number, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

function signal(pid: number, name: NodeJS.Signals): void {
  try {
    process.kill(pid, name);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ESRCH') throw error;
  }
}
