import { type Engine } from '../execute/engine.js';
import { Run } from '../schedule/run.js';
import type { LocalOrder } from './order.js';
interface Hooks extends Pick<Engine, 'afterTurn'> {
    /** Called with the journal open, before the start. */
    prepare?(engine: Engine): Promise<void>;
}
export declare function journalInPlace({ root, request }: Pick<LocalOrder, 'root' | 'request'>): string;
/** If a run was killed while an agent worked, the playbook and the policy cannot be trusted until this has been done. */
export declare function undoKilledAgents(root: string, warn: (message: string) => void): void;
/** Runs or resumes a playbook in the project's own folder. */
export declare function runInPlace(order: LocalOrder, { prepare, afterTurn }?: Hooks): Promise<Run>;
export {};
