import { randomInt, randomUUID } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { hasCode, UserError } from '../../support/errors.js';

const CLAIM = /^lock\.(\d+)\.(\d*)\./;
const TRIES = 4;

/**
 * Runs `action` while no other process holds the folder's lock.
 *
 * Each contender leaves a claim that names its process, then looks for others. A dead process's claim counts for
 * nothing, so a killed run needs no clean-up and there is no stale lock to fight over.
 */
export async function withLock<Result>(folder: string, action: () => Promise<Result>): Promise<Result> {
  fs.mkdirSync(folder, { recursive: true });
  const own = `lock.${process.pid}.${startTime(process.pid) ?? ''}.${randomUUID()}`;
  const claim = path.join(folder, own);

  for (let tries = 1; ; tries++) {
    fs.writeFileSync(claim, '');
    const holder = lockHolder(folder, own);
    if (holder === undefined) break;
    fs.rmSync(claim);
    if (tries === TRIES) {
      throw new UserError(`This playbook is already running, in process ${holder}. Wait for it to end, or stop it.`);
    }
    // Two processes that start together each see the other's claim. Random pauses let one of them win.
    await setTimeout(randomInt(5, 60));
  }

  try {
    for (const name of claimsIn(folder, own)) {
      if (liveProcess(name) === undefined) fs.rmSync(path.join(folder, name), { force: true });
    }
    return await action();
  } finally {
    fs.rmSync(claim, { force: true });
  }
}

/** The live process that has a claim on the folder, if any. */
export function lockHolder(folder: string, except?: string): number | undefined {
  return claimsIn(folder, except)
    .map(liveProcess)
    .find((pid) => pid !== undefined);
}

function claimsIn(folder: string, except?: string): string[] {
  return fs.existsSync(folder) ? fs.readdirSync(folder).filter((name) => name !== except && CLAIM.test(name)) : [];
}

function liveProcess(claim: string): number | undefined {
  const [, digits, started] = CLAIM.exec(claim) ?? [];
  const pid = Number(digits);
  if (started) return startTime(pid) === started ? pid : undefined;
  try {
    process.kill(pid, 0);
    return pid;
  } catch (error) {
    return hasCode(error, 'EPERM') ? pid : undefined;
  }
}

/** Tells a process from a later one with the same number. Absent for a dead process, and where there is no /proc. */
function startTime(pid: number): string | undefined {
  try {
    const stat = fs.readFileSync(`/proc/${pid}/stat`, 'utf8');
    const fields = stat.slice(stat.lastIndexOf(')') + 2).split(' ');
    return fields[0] === 'Z' ? undefined : fields[19];
  } catch {
    return undefined;
  }
}
