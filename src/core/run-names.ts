import type { Playbook } from '../playbook/model.js';
import { slug } from '../support/text.js';
import { digest } from './schedule/fingerprint.js';

/** The names of a run, and the folders of its files, from the project root. Playbooks rely on this layout. */

export const JOURNALS = '.converge/journal';
export const ARTIFACTS = '.converge/artifacts';

type RunIdentity = Pick<Playbook, 'name' | 'key'>;

const LONGEST_NAME = 60;

/** A playbook that is compiled from other files is named by their path. The name of a playbook's folder has no slash. */
function isPath(name: string): boolean {
  return name.includes('/');
}

/** Makes a slug of a playbook's name. A long path keeps its end, which differs most, behind a short digest. */
export function nameSlug(name: string): string {
  const whole = slug(name, Number.POSITIVE_INFINITY);
  if (!isPath(name) || whole.length <= LONGEST_NAME) return slug(name);
  return `${digest(name).slice(0, 6)}-${slug(whole.slice(7 - LONGEST_NAME))}`;
}

export function runName({ name, key }: RunIdentity): string {
  if (isPath(name)) return nameSlug(name);
  return key === undefined ? name : `${name}--${slug(key)}`;
}

/**
 * The name of the run's branch or commit status. Only a branch's name may include the source `branch`: the status is
 * named the same on every branch.
 */
export function publicName({ name, key }: RunIdentity, project: string, branch?: string): string {
  const parts = [project === '.' ? undefined : project, branch, key].flatMap((part) =>
    part === undefined ? [] : slug(part),
  );
  return [`baton/${nameSlug(name)}`, ...parts].join('--');
}

export function runFolder(playbook: RunIdentity): string {
  return `${JOURNALS}/${runName(playbook)}`;
}

export function taskFolder(playbook: RunIdentity, id: string): string {
  return `${runFolder(playbook)}/tasks/${id}`;
}

export function execFolder(playbook: RunIdentity, id: string): string {
  return `${taskFolder(playbook, id)}/exec`;
}

export function spawnFolder(playbook: RunIdentity, id: string): string {
  return `${execFolder(playbook, id)}/spawn`;
}

export function attemptLabel(attempt: number): string {
  return String(attempt).padStart(2, '0');
}

export function attemptFolder(playbook: RunIdentity, id: string, attempt: number): string {
  return `${taskFolder(playbook, id)}/attempts/${attemptLabel(attempt)}`;
}

/** Existing stubs reach the project root by going up five levels, so this depth must not change. */
export function stubFolder(playbook: RunIdentity, id: string): string {
  return `${runFolder(playbook)}/${id}/wip`;
}

/** Whether a path lies in the journals of any project, wherever that project is. */
export function isInJournals(file: string): boolean {
  return `/${file}/`.includes(`/${JOURNALS}/`);
}
