import type { Playbook } from '../playbook/model.js';
/** Where a run keeps its files, from the project root. Playbooks rely on this layout. */
export declare const JOURNALS = ".converge/journal";
export declare const ARTIFACTS = ".converge/artifacts";
type RunIdentity = Pick<Playbook, 'name' | 'key'>;
/** The path of specs, as one word. Its end tells it from others best. */
export declare function nameSlug(name: string): string;
export declare function runName({ name, key }: RunIdentity): string;
/** A run's name on GitHub: with the source `branch`, its own branch's, and without, its status's. */
export declare function publicName({ name, key }: RunIdentity, project: string, branch?: string): string;
export declare function runFolder(playbook: RunIdentity): string;
export declare function taskFolder(playbook: RunIdentity, id: string): string;
export declare function execFolder(playbook: RunIdentity, id: string): string;
export declare function spawnFolder(playbook: RunIdentity, id: string): string;
export declare function attemptLabel(attempt: number): string;
export declare function attemptFolder(playbook: RunIdentity, id: string, attempt: number): string;
/** Stubs reach the project root by going up five levels. */
export declare function stubFolder(playbook: RunIdentity, id: string): string;
export {};
