import type { Playbook } from '../playbook/model.js';
/** The names of a run, and the folders of its files, from the project root. Playbooks rely on this layout. */
export declare const JOURNALS = ".converge/journal";
export declare const ARTIFACTS = ".converge/artifacts";
type RunIdentity = Pick<Playbook, 'name' | 'key'>;
/** Makes a slug of a playbook's name. A long path keeps its end, which differs most, behind a short digest. */
export declare function nameSlug(name: string): string;
export declare function runName({ name, key }: RunIdentity): string;
/**
 * The name of the run's branch or commit status. Only a branch's name may include the source `branch`: the status is
 * named the same on every branch.
 */
export declare function publicName({ name, key }: RunIdentity, project: string, branch?: string): string;
export declare function runFolder(playbook: RunIdentity): string;
export declare function taskFolder(playbook: RunIdentity, id: string): string;
export declare function execFolder(playbook: RunIdentity, id: string): string;
export declare function spawnFolder(playbook: RunIdentity, id: string): string;
export declare function attemptLabel(attempt: number): string;
export declare function attemptFolder(playbook: RunIdentity, id: string, attempt: number): string;
/** Existing stubs reach the project root by going up five levels, so this depth must not change. */
export declare function stubFolder(playbook: RunIdentity, id: string): string;
/** Whether a path lies in the journals of any project, wherever that project is. */
export declare function isInJournals(file: string): boolean;
export {};
