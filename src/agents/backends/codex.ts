import path from 'node:path';
import type { Adapter, AgentRequest } from '../adapter.js';
import { type Access, accessOf, allows } from '../cli/allowed-tools.js';
import { CLIS } from '../cli/catalog.js';
import { RETRIES, toml, writeSettings } from '../cli/config-files.js';
import { commandLine } from '../cli/install.js';
import { readJsonLines } from '../cli/json-lines.js';
import { inputFor } from '../cli/prompt-input.js';
import { Session } from '../cli/session.js';
import { findKey, keyAdvice, linkLogin, loginFileOf, missingKey, readVariable, withoutKeys } from '../cli/sign-in.js';

interface Event {
  type: string;
  message?: string;
  item?: { type: string; text?: string; command?: string; tool?: string; query?: string; changes?: { path: string }[] };
  usage?: { input_tokens?: number; output_tokens?: number };
  error?: { message: string };
}

export const ask: Adapter = async (request) => {
  const { provider, scratch } = request;
  const key = findKey('codex', request);
  const baseUrl = provider.baseUrl ?? readVariable(request, 'OPENAI_BASE_URL');
  const home = path.join(scratch, 'codex');
  const login = loginFileOf('codex', request);
  if (!key && (baseUrl || !linkLogin(login, home))) return missingKey('codex');

  const access = accessOf(request);
  writeSettings(home, 'config.toml', configuration(request, access, key && (baseUrl ?? 'https://api.openai.com/v1')));
  const args = [
    ...['exec', '--json', '--ephemeral', '--skip-git-repo-check', '--sandbox', sandboxFor(access)],
    ...(provider.model ? ['--model', provider.model] : []),
    ...(access.trusted ? ['--trust', '--dangerously-bypass-hook-trust'] : ['--ignore-rules']),
    '-',
  ];

  const session = new Session(request);
  const { exit } = await request.execute({
    ...(await commandLine('codex', request, args)),
    env: { ...withoutKeys('codex'), CODEX_API_KEY: key?.value, CODEX_HOME: home },
    stdin: inputFor(request, ['AGENTS.md']).text,
    talk: ({ output }) => readJsonLines(output, (event: Event) => handleEvent(session, event)),
  });
  return session.reply(exit, keyAdvice('codex', key));
};

/** Codex's sandbox blocks the `converge` socket, the network and package caches, so it is off if Bash is unrestricted. */
function sandboxFor(access: Access): string {
  if (allows(access, 'Bash')) return 'danger-full-access';
  return allows(access, 'Write', 'Edit') ? 'workspace-write' : 'read-only';
}

/** With no `baseUrl`, the built-in provider uses the login. */
function configuration({ role }: AgentRequest, access: Access, baseUrl: string | undefined): string {
  // Codex reads files through its shell, which does no harm where nothing can be written.
  const hasShell = sandboxFor(access) !== 'workspace-write' && (role !== 'work' || allows(access, 'Bash', 'Read'));
  return toml({
    '': {
      approval_policy: 'never',
      check_for_update_on_startup: false,
      // A login shell would reset PATH, and lose `converge`.
      allow_login_shell: false,
      web_search: allows(access, 'WebSearch') ? undefined : 'disabled',
      model_provider: baseUrl && 'baton',
    },
    analytics: { enabled: false },
    feedback: { enabled: false },
    otel: { metrics_exporter: 'none' },
    features: { plugins: false, apps: false, shell_snapshot: false, shell_tool: hasShell },
    shell_environment_policy: { exclude: CLIS.codex.keyVariables },
    // The built-in provider's retries cannot be set.
    'model_providers.baton': baseUrl
      ? {
          name: 'baton',
          base_url: baseUrl,
          env_key: 'CODEX_API_KEY',
          wire_api: 'responses',
          request_max_retries: 0,
          stream_max_retries: RETRIES,
        }
      : undefined,
  });
}

function handleEvent(session: Session, { type, item, usage, error }: Event): void {
  if (type === 'item.started' && item?.type === 'command_execution') session.use('Bash', item);
  if (type === 'item.completed' && item) {
    if (item.type === 'agent_message') session.say(item.text ?? '');
    if (item.type === 'mcp_tool_call' || item.type === 'web_search') session.use(item.tool ?? 'WebSearch', item);
    for (const change of item.changes ?? []) session.use('Edit', change);
  }
  // Events of the type `error` also occur in sessions that succeed.
  if (type === 'turn.failed') session.error = { message: error?.message ?? 'The turn failed.' };
  if (usage) session.count([usage.input_tokens], [usage.output_tokens]);
}
