import type { Adapter } from '../adapter.js';
import { type Access, accessOf, toolName } from '../cli/allowed-tools.js';
import { CLIS } from '../cli/catalog.js';
import { RETRIES, writeSettings } from '../cli/config-files.js';
import { commandLine } from '../cli/install.js';
import { readJsonLines } from '../cli/json-lines.js';
import { inputFor } from '../cli/prompt-input.js';
import { Session } from '../cli/session.js';
import { findKey, keyAdvice, readVariable, withoutKeys } from '../cli/sign-in.js';
import { type MessageEvent, showMessage } from '../cli/stream-json.js';

type ModelUsage = Partial<
  Record<'inputTokens' | 'outputTokens' | 'cacheReadInputTokens' | 'cacheCreationInputTokens', number>
>;

interface Event extends MessageEvent {
  errors?: string[];
  api_error_status?: number | null;
  total_cost_usd?: number;
  modelUsage?: Record<string, ModelUsage>;
}

/** The CLI reports a cost for any model, but has real prices only for these. */
const PRICED = /claude|^(?:default|best|opus|sonnet|haiku)/i;
/** As root the CLI refuses to skip its permissions, so the tools that would ask are approved by name. */
const ASKING_TOOLS = ['Bash', 'Read', 'Edit', 'Write', 'NotebookEdit', 'WebFetch', 'WebSearch', 'Skill'];

export const ask: Adapter = async (request) => {
  const { provider, scratch, mostUsd } = request;
  const key = findKey('claude', request);
  const access = accessOf(request);
  const input = inputFor(request, access.trusted ? ['CLAUDE.md'] : []);
  const model = provider.model ?? readVariable(request, 'ANTHROPIC_MODEL');
  const isPriced = PRICED.test(model ?? 'default');
  const args = [
    ...['--print', '--output-format', 'stream-json', '--verbose', '--no-session-persistence'],
    ...(provider.model ? ['--model', provider.model] : []),
    ...(isPriced && mostUsd > 0 && Number.isFinite(mostUsd) ? ['--max-budget-usd', String(mostUsd)] : []),
    ...(input.folder ? ['--add-dir', input.folder] : []),
    ...(access.trusted ? [] : ['--setting-sources', 'user', '--strict-mcp-config']),
    ...toolFlags(access),
  ];
  const env = {
    ...withoutKeys('claude'),
    ...(key && { [key.variable ?? 'ANTHROPIC_API_KEY']: key.value }),
    // With no key, the CLI uses the login in the user's own folder. That login must not go to another endpoint.
    ...((key || provider.baseUrl) && { CLAUDE_CONFIG_DIR: scratch }),
    ...(provider.baseUrl && { ANTHROPIC_BASE_URL: provider.baseUrl }),
    // The CLI runs this before each of the model's commands.
    CLAUDE_ENV_FILE: writeSettings(scratch, 'shell.sh', `unset ${CLIS.claude.keyVariables.join(' ')}\n`),
    CLAUDE_CODE_MAX_RETRIES: readVariable(request, 'CLAUDE_CODE_MAX_RETRIES') ?? String(RETRIES),
    CLAUDE_CODE_DISABLE_AUTO_MEMORY: '1',
    CLAUDE_CODE_DISABLE_NONESSENTIAL_TRAFFIC: '1',
    DISABLE_AUTOUPDATER: '1',
    DISABLE_ERROR_REPORTING: '1',
    DISABLE_TELEMETRY: '1',
  };

  const session = new Session(request);
  const { exit } = await request.execute({
    ...(await commandLine('claude', request, args)),
    env,
    stdin: input.text,
    talk: ({ output }) => readJsonLines(output, handleEvent(session)),
  });
  return session.reply(exit, keyAdvice('claude', key));
};

function toolFlags({ tools, trusted }: Access): string[] {
  if (!tools) {
    const approved = [...ASKING_TOOLS, ...(trusted ? ['mcp__*'] : [])];
    return ['--permission-mode', 'acceptEdits', '--allowedTools', ...approved];
  }
  const existing = [...new Set(tools.map(toolName))].join(',');
  return [
    '--permission-mode',
    'dontAsk',
    '--tools',
    existing,
    ...(tools.length > 0 ? ['--allowedTools', ...tools] : []),
  ];
}

function handleEvent(session: Session): (event: Event) => void {
  let counted: string | undefined;
  return (event) => {
    const { message } = event;
    // The CLI words its own errors as messages, and repeats them in the result.
    if (message?.model !== '<synthetic>') showMessage(session, event);
    // A session that is cut short has no result. Each block of a message repeats that message's usage.
    if (message?.usage && message.id !== counted) {
      const { input_tokens, cache_read_input_tokens, cache_creation_input_tokens, output_tokens } = message.usage;
      session.count([input_tokens, cache_read_input_tokens, cache_creation_input_tokens], [output_tokens]);
      counted = message.id;
    }
    if (event.type === 'result') readResult(session, event);
  };
}

function readResult(session: Session, event: Event): void {
  const models = Object.entries(event.modelUsage ?? {});
  session.usage = {
    inputTokens: 0,
    outputTokens: 0,
    usd: models.every(([name]) => PRICED.test(name)) ? event.total_cost_usd : undefined,
  };
  for (const [, used] of models)
    session.count([used.inputTokens, used.cacheReadInputTokens, used.cacheCreationInputTokens], [used.outputTokens]);

  if (!event.is_error) session.answer = event.result ?? session.answer;
  else {
    session.error = {
      message: event.result ?? event.errors?.join(' ') ?? String(event.subtype),
      status: event.api_error_status ?? undefined,
      kind: event.subtype === 'error_max_budget_usd' ? 'budget' : undefined,
    };
  }
}
