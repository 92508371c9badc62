import type { AgentRequest } from '../adapter.js';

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

const READING = ['Read', 'Grep', 'Glob'];
/** With any of these, a line can do more than its first command. */
const SHELL_SYNTAX = /[;&|<>`$(){}\n\r]/;

export function accessOf({ role, allowedTools, trustCheckout }: AgentRequest): Access {
  if (role === 'work') return { trusted: trustCheckout, tools: allowedTools };
  return { trusted: false, tools: allowedTools?.filter((tool) => READING.includes(toolName(tool))) ?? READING };
}

/** `Bash` for `Bash(npm test:*)`. */
export function toolName(tool: string): string {
  return tool.replace(/\(.*/s, '');
}

/** Whether any of these is allowed outright. One with a pattern is not, so a CLI that cannot match it goes without. */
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
