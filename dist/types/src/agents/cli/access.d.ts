import type { Question } from '../adapter.js';
/** What one call may do. */
export interface Access {
    /** Whether the checkout's hooks and MCP servers run. Never for a role that only reads, since they could write. */
    trusted: boolean;
    /** In Claude Code's names. Absent: everything. */
    tools?: string[];
}
/** A command that a `Bash(...)` entry allows. */
export interface ShellRule {
    command: string;
    /** Whether more arguments may follow. */
    isPrefix: boolean;
}
export declare function accessOf({ role, allowedTools, trustCheckout }: Question): Access;
/** `Bash` for `Bash(npm test:*)`. */
export declare function nameOf(tool: string): string;
/** Whether any of these is allowed outright. One with a pattern is not, so a CLI that cannot match it goes without. */
export declare function allows({ tools }: Access, ...names: string[]): boolean;
/** A CLI's own names for the tools that are allowed outright. */
export declare function translate(access: Access, names: Record<string, string[]>): string[];
export declare function shellRules({ tools }: Access): ShellRule[];
export declare function allowsCommand(access: Access, line: string): boolean;
