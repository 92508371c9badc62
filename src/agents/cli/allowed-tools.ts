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

const READING = ['Read', 'Grep', 'Glob'];
/** With any of these characters, a command line can do more than run its first command. */
const SHELL_SYNTAX = /[;&|<>`$(){}\n\r]/;

export function accessOf({ role, allowedTools, trustCheckout }: AgentRequest): Access {
  if (role === 'work') return { trusted: trustCheckout, tools: allowedTools };
  return { trusted: false, tools: allowedTools?.filter((tool) => READING.includes(toolName(tool))) ?? READING };
}

/** `Bash` for `Bash(npm test:*)`. */
export function toolName(tool: string): string {
  return tool.replace(/\(.*/s, '');
}

/**
 * Whether any of these tools is allowed without restriction. `Bash(npm test:*)` does not count as `Bash`, so a CLI that
 * cannot enforce the pattern gets no shell.
 */
export function allows({ tools }: Access, ...names: string[]): boolean {
  return !tools || names.some((name) => tools.includes(name) || tools.includes(`${name}(*)`));
}

/** A CLI's own names for the tools that are allowed outright. */
export function allowedToolNames(access: Access, names: Record<string, string[]>): string[] {
  return [...new Set(Object.entries(names).flatMap(([tool, own]) => (allows(access, tool) ? own : [])))];
}

export function shellRules({ tools = [] }: Access): ShellRule[] {
  return tools.flatMap((tool) => {
    const [, command, wildcard] = /^Bash\(([^*]+?)([: ]\*)?\)$/.exec(tool) ?? [];
    return command ? { command, isPrefix: wildcard !== undefined } : [];
  });
}

export function allowsCommand(access: Access, line: string): boolean {
  const matches = ({ command, isPrefix }: ShellRule): boolean =>
    line === command || (isPrefix && line.startsWith(`${command} `) && !SHELL_SYNTAX.test(line));
  return allows(access, 'Bash') || shellRules(access).some(matches);
}
