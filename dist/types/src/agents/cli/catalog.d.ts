/** A CLI's name is that of its backend and of its executable. */
export type CliName = 'claude' | 'codex' | 'gemini' | 'qwen' | 'kimi' | 'pi';
export interface Cli {
    npmPackage: string;
    /** The pinned version, which test/agent-clis runs. */
    version: string;
    /** In order of preference. */
    keyVariables: string[];
}
export declare function isCliName(backend: string): backend is CliName;
export declare const CLIS: Record<CliName, Cli>;
