import { Run } from '../core/run.js';
import type { Engine } from './engine.js';
import type { LocalRunOptions } from './local-run-options.js';
import type { TurnStore } from './stores/turn-store.js';
export interface InPlaceHooks {
    /** Called with the journal open, before the start. It may return a store for the turns' work. */
    prepare?(engine: Engine): Promise<TurnStore | undefined>;
}
export declare function journalInPlace({ root, request, features, }: Pick<LocalRunOptions, 'root' | 'request' | 'features'>): string;
/** Runs or resumes a playbook in the project's own folder. */
export declare function runInPlace(options: LocalRunOptions, { prepare }?: InPlaceHooks): Promise<Run>;
