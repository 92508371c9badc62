import { type Symptom } from './symptom.js';
/** Looks for faults in a project's set-up. It runs no agent, and reads no key's value. */
export declare function examine(root: string, env: NodeJS.ProcessEnv): Promise<Symptom[]>;
