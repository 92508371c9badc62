import type { AgentRequest } from '../adapter.js';
/** What one call may do. */
export interface Access {
    /** Whether the checkout's hooks and MCP servers run. Never for a role that only reads, since they could write. */
    trusted: boolean;
    /** The allowed tools, by Claude Code's names for them. If absent, every tool is allowed. */
    tools?: string[];
}
/** A command that a `Bash(...)` entry allows. */
export interface ShellRule {
    command: string;
    /** Whether more arguments may follow. */
    isPrefix: boolean;
}
export declare function accessOf({ role, allowedTools, trustCheckout }: AgentRequest): Access;
/** `Bash` for `Bash(npm test:*)`. */
export declare function toolName(tool: string): string;
/**
 * Whether any of these tools is allowed without restriction. `Bash(npm test:*)` does not count as `Bash`, so a CLI that
 * cannot enforce the pattern gets no shell.
 */
export declare function allows({ tools }: Access, ...names: string[]): boolean;
/** A CLI's own names for the tools that are allowed outright. */
export declare function allowedToolNames(access: Access, names: Record<string, string[]>): string[];
export declare function shellRules({ tools }: Access): ShellRule[];
export declare function allowsCommand(access: Access, line: string): boolean;
