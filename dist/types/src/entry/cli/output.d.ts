import type { Ending } from '../../core/journal/events.js';
import { type Diagnostic } from '../../playbook/diagnostics.js';
import { type Colors } from '../../report/style.js';
export declare const EXIT: {
    passed: number;
    failed: number;
    badInput: number;
    unfinished: number;
};
export declare function exitCodeOf(ending: Ending | undefined): number;
export interface Streams {
    stdout: NodeJS.WriteStream;
    stderr: NodeJS.WriteStream;
}
/** With `--json`, stdout gets one document and all else goes to stderr. */
export declare class Output {
    readonly json: boolean;
    /** Where text for people goes. */
    readonly stream: NodeJS.WriteStream;
    readonly stdout: NodeJS.WriteStream;
    readonly stderr: NodeJS.WriteStream;
    readonly colors: Colors;
    constructor(json: boolean, { stdout, stderr }: Streams);
    print(text: string): void;
    result(document: object, text: string): void;
    printError(text: string): void;
    diagnostics(diagnostics: Diagnostic[]): void;
}
