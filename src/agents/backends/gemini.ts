import path from 'node:path';
import type { Adapter, AgentRequest } from '../adapter.js';
import { type Access, accessOf, allowedToolNames, shellRules } from '../cli/allowed-tools.js';
import { CLIS } from '../cli/catalog.js';
import { RETRIES, writeSettings } from '../cli/config-files.js';
import { commandLine } from '../cli/install.js';
import { readJsonLines } from '../cli/json-lines.js';
import { inputFor } from '../cli/prompt-input.js';
import { Session } from '../cli/session.js';
import { findKey, keyAdvice, linkLogin, loginFileOf, missingKey, readVariable, withoutKeys } from '../cli/sign-in.js';

interface Event {
  type: string;
  role?: string;
  content?: string;
  tool_name?: string;
  parameters?: Record<string, unknown>;
  status?: string;
  error?: { message: string };
  stats?: { input_tokens?: number; output_tokens?: number; total_tokens?: number };
}

const TOOLS = {
  Read: ['read_file', 'read_many_files'],
  Grep: ['grep_search'],
  Glob: ['glob', 'list_directory'],
  Write: ['write_file'],
  Edit: ['replace'],
  Bash: ['run_shell_command'],
  WebFetch: ['web_fetch'],
  WebSearch: ['google_web_search'],
};

export const ask: Adapter = async (request) => {
  const { provider, scratch } = request;
  const key = findKey('gemini', request);
  const baseUrl = provider.baseUrl ?? readVariable(request, 'GOOGLE_GEMINI_BASE_URL');
  const folder = path.join(scratch, '.gemini');
  const login = loginFileOf('gemini', request);
  if (!key && (baseUrl || !linkLogin(login, folder))) return missingKey('gemini');

  const access = accessOf(request);
  const input = inputFor(request, ['GEMINI.md']);
  writeSettings(folder, 'settings.json', settings(request, access, key ? 'gemini-api-key' : 'oauth-personal'));
  const args = [
    // Despite its name, --skip-trust runs without the checkout's settings. The mode `plan` is not read-only.
    ...['--output-format', 'stream-json', '--skip-trust', '--approval-mode', access.tools ? 'default' : 'yolo'],
    ...(provider.model ? ['--model', provider.model] : []),
    ...(input.folder ? ['--include-directories', input.folder] : []),
  ];
  const env = {
    ...withoutKeys('gemini'),
    GEMINI_API_KEY: key?.value,
    GEMINI_CLI_HOME: scratch,
    GEMINI_CLI_NO_RELAUNCH: 'true',
    // The checkout's .gemini/.env can fill in a variable that is unset, but not one that is empty.
    GEMINI_CLI_TRUST_WORKSPACE: access.trusted ? 'true' : '',
    GOOGLE_GEMINI_BASE_URL: baseUrl ?? '',
    GEMINI_SANDBOX: 'false',
    GEMINI_TELEMETRY_ENABLED: 'false',
    NO_BROWSER: 'true',
  };

  const session = new Session(request);
  const { exit } = await request.execute({
    ...(await commandLine('gemini', request, args)),
    env,
    stdin: input.text,
    talk: ({ output }) => readJsonLines(output, (event: Event) => handleEvent(session, event)),
  });
  // Gemini exits with the HTTP status, modulo 256.
  const status = exit.code + 256;
  if (session.error && status >= 400) session.error.status = status;
  return session.reply(exit, keyAdvice('gemini', key));
};

function settings(request: AgentRequest, access: Access, selectedType: string): object {
  const commands = shellRules(access).flatMap(({ command, isPrefix }) =>
    isPrefix ? `run_shell_command(${command})` : [],
  );
  const tools = [...allowedToolNames(access, TOOLS), ...commands];
  // On GitHub the CLI drops nearly all variables from the shell unless they are listed, and `converge` needs its own.
  const blocked = CLIS.gemini.keyVariables;
  const allowed = request.variableNames().filter((name) => !blocked.includes(name));
  return {
    security: { auth: { selectedType }, environmentVariableRedaction: { enabled: true, allowed, blocked } },
    privacy: { usageStatisticsEnabled: false },
    telemetry: { enabled: false },
    general: { enableAutoUpdate: false, enableAutoUpdateNotification: false, maxAttempts: RETRIES },
    advanced: { ignoreLocalEnv: true },
    tools: access.tools && { core: tools, allowed: tools },
  };
}

function handleEvent(session: Session, event: Event): void {
  const { type, error, stats } = event;
  if (type === 'message' && event.role === 'assistant') session.sayMore(event.content ?? '');
  if (type === 'tool_use') session.use(event.tool_name ?? '', event.parameters);
  if (type === 'tool_result' && error) session.note(`! ${error.message}`);
  if (type === 'result' && event.status !== 'success')
    session.error = { message: error?.message ?? 'The turn failed.' };
  if (stats) {
    // Thinking is billed as output, but shows only in the total.
    const { input_tokens: input = 0, output_tokens: output = 0, total_tokens: total = 0 } = stats;
    session.count([input], [Math.max(output, total - input)]);
  }
}
