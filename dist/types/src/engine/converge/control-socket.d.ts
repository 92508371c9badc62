import type { Reply } from './protocol.js';
/** The engine's end of the `converge` command. */
export interface Control {
    socket: string;
    /** Holds the `converge` and `baton` executables. */
    binFolder: string;
    /** Opens spawning for a task's body. The signal aborts, with the reason, when the body passes a limit. */
    allowSpawning(task: string): AbortSignal;
    forbidSpawning(task: string): void;
    maySpawn(task: string): boolean;
    stopBody(task: string, fault: string): void;
    close(): void;
}
export declare function openControl(convergeBin: string, answer: (request: unknown) => Promise<Reply>): Promise<Control>;
