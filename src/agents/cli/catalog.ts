/** A CLI's name is that of its backend and of its executable. */
export type CliName = 'claude' | 'codex' | 'gemini' | 'qwen' | 'kimi' | 'pi';

export interface Cli {
  npmPackage: string;
  /** The pinned version, which test/agent-clis runs. */
  version: string;
  /** In order of preference. */
  keyVariables: string[];
}

export function isCliName(backend: string): backend is CliName {
  return Object.hasOwn(CLIS, backend);
}

export const CLIS: Record<CliName, Cli> = {
  claude: {
    npmPackage: '@anthropic-ai/claude-code',
    version: '2.1.353',
    keyVariables: ['ANTHROPIC_API_KEY', 'ANTHROPIC_AUTH_TOKEN', 'CLAUDE_CODE_OAUTH_TOKEN'],
  },
  codex: { npmPackage: '@openai/codex', version: '0.177.3', keyVariables: ['CODEX_API_KEY', 'OPENAI_API_KEY'] },
  gemini: { npmPackage: '@google/gemini-cli', version: '0.72.0', keyVariables: ['GEMINI_API_KEY', 'GOOGLE_API_KEY'] },
  qwen: {
    npmPackage: '@qwen-code/qwen-code',
    version: '0.24.4',
    keyVariables: ['DASHSCOPE_API_KEY', 'OPENAI_API_KEY'],
  },
  kimi: { npmPackage: '@moonshot-ai/kimi-code', version: '2.1.0', keyVariables: ['KIMI_API_KEY', 'MOONSHOT_API_KEY'] },
  pi: {
    npmPackage: '@earendil-works/pi-coding-agent',
    version: '1.10.0',
    keyVariables: ['ANTHROPIC_API_KEY', 'OPENAI_API_KEY', 'GEMINI_API_KEY', 'OPENROUTER_API_KEY'],
  },
};
