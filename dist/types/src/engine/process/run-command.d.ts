import type { Channel } from '../../agents/adapter.js';
import type { Exit } from '../../core/journal/events.js';
import type { Redactor } from '../../support/secrets/redactor.js';
export interface Command {
    file: string;
    args: string[];
    cwd: string;
    env: NodeJS.ProcessEnv;
    stdin?: string;
    timeoutMs: number;
    signal: AbortSignal;
    /** Ends the command as `signal` does, but is no cancellation. */
    halt?: AbortSignal;
    redactor: Redactor;
    onOutput?: (text: string) => void;
    /** Takes over stdout, which is then neither kept nor redacted. */
    talk?: (channel: Channel) => void;
}
export interface Finished {
    exit: Exit;
    stdout: string;
}
/** Runs a command in a process group of its own, and leaves none of that group behind. Throws only if cancelled. */
export declare function runCommand(command: Command): Promise<Finished>;
