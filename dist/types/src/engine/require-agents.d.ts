import type { Engine } from './engine.js';
export interface RequireAgentsOptions {
    /** The `setup` commands that have yet to run. */
    setup?: string[];
    warn(message: string): void;
}
/**
 * Looks for a missing agent CLI or key before anything long runs. Throws `UserError` if the run cannot do without the
 * agent. Only warns if a task's checks may hold without it, or if a command that runs first may install it.
 */
export declare function requireAgents(engine: Engine, { setup, warn }: RequireAgentsOptions): void;
