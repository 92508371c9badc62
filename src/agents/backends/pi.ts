import path from 'node:path';
import { UserError } from '../../support/errors.js';
import type { Adapter, Question } from '../adapter.js';
import { accessOf, translate } from '../cli/access.js';
import { CLIS } from '../cli/catalog.js';
import { readEvents } from '../cli/events.js';
import { inputFor } from '../cli/input.js';
import { commandLine } from '../cli/install.js';
import { Session } from '../cli/session.js';
import { RETRIES, writeSettings } from '../cli/settings.js';
import { borrowLogin, findKey, homeOf, type Key, keyAdvice, setting } from '../cli/sign-in.js';

interface Event {
  type: string;
  toolName?: string;
  args?: Record<string, unknown>;
  message?: {
    role: string;
    content: { type: string; text?: string }[];
    stopReason?: string;
    errorMessage?: string;
    usage?: { input?: number; output?: number; cacheRead?: number; cacheWrite?: number; cost?: { total?: number } };
  };
}

const TOOLS = {
  Read: ['read'],
  Grep: ['grep'],
  Glob: ['find', 'ls'],
  Write: ['write'],
  Edit: ['edit'],
  Bash: ['bash'],
};

export const ask: Adapter = async (question) => {
  const { provider, scratch } = question;
  const key = keyFor(question);
  const home = path.join(scratch, 'pi');
  const usersHome = setting(question, 'PI_CODING_AGENT_DIR') ?? path.join(homeOf(question), '.pi', 'agent');
  if (!key) borrowLogin(path.join(usersHome, 'auth.json'), home);

  const model = describeModel(question, home, key);
  writeSettings(home, 'settings.json', {
    retry: { maxRetries: RETRIES, baseDelayMs: 500 },
    enableInstallTelemetry: false,
    shellCommandPrefix: `unset ${CLIS.pi.keyVariables.join(' ')}`,
  });
  const access = accessOf(question);
  const tools = translate(access, TOOLS);
  const args = [
    ...['--print', '--mode', 'json', '--no-session', '--no-context-files', '--offline'],
    ...(model ? ['--model', model] : []),
    ...(access.trusted ? ['--approve'] : ['--no-approve', '--no-extensions', '--no-mcp']),
    ...(access.tools ? (tools.length > 0 ? ['--tools', tools.join(',')] : ['--no-tools']) : []),
  ];

  const session = new Session(question);
  const { exit } = await question.execute({
    ...(await commandLine('pi', question, args)),
    env: { PI_CODING_AGENT_DIR: home, PI_SKIP_VERSION_CHECK: '1', PI_TELEMETRY: '0' },
    stdin: inputFor(question, []).text,
    talk: ({ output }) => readEvents(output, (event: Event) => follow(session, event)),
  });
  // It reports a missing key before any event, over several lines.
  const unsigned = exit.code !== 0 && /No (?:API key|models available).*/.exec(exit.output)?.[0];
  if (unsigned) session.error ??= { message: unsigned, status: 401 };
  return session.reply(exit, provider.baseUrl && !key ? 'Set OPENAI_API_KEY.' : keyAdvice('pi', key));
};

/** Pi serves many vendors, and the key must be that of the model's own. */
function keyFor(question: Question): Key | undefined {
  const { apiKey, baseUrl, model } = question.provider;
  const vendor = baseUrl ? 'openai' : vendorOf(model);
  if (apiKey || !vendor) return findKey('pi', question);
  const variable = `${vendor === 'google' ? 'GEMINI' : vendor.toUpperCase()}_API_KEY`;
  const value = setting(question, variable);
  return value === undefined ? undefined : { variable, value };
}

function vendorOf(model = ''): string | undefined {
  return /^([^/]+)\//.exec(model)?.[1];
}

/** Tells Pi of the provider's own endpoint or key, and returns Pi's name for the model. */
function describeModel({ provider }: Question, home: string, key: Key | undefined): string | undefined {
  const { model, baseUrl, apiKey } = provider;
  if (!baseUrl && !apiKey) return model;
  const vendor = baseUrl ? 'baton' : vendorOf(model);
  if (!model || !vendor) {
    const example = baseUrl ? "the endpoint's name for it" : 'a name such as anthropic/claude-sonnet-4-5';
    throw new UserError(
      `Pi needs a model to go with its ${baseUrl ? 'baseUrl' : 'apiKey'}. Set "model" to ${example}.`,
    );
  }
  const endpoint = baseUrl && { baseUrl, api: 'openai-completions', models: [{ id: model }] };
  writeSettings(home, 'models.json', { providers: { [vendor]: { apiKey: key?.value, ...endpoint } } });
  return baseUrl ? `${vendor}/${model}` : model;
}

function follow(session: Session, { type, toolName, args, message }: Event): void {
  if (type === 'tool_execution_start') session.use(toolName ?? '', args);
  if (type !== 'message_end' || message?.role !== 'assistant') return;
  session.say(message.content.map((block) => block.text ?? '').join(''));
  // A retry that succeeds clears the error.
  session.error = message.stopReason === 'error' ? { message: message.errorMessage ?? 'The turn failed.' } : undefined;
  const { input, output, cacheRead, cacheWrite, cost } = message.usage ?? {};
  session.count([input, cacheRead, cacheWrite], [output]);
  // A model that Pi has no price for costs 0.
  if (cost?.total) session.usage = { ...session.usage, usd: (session.usage?.usd ?? 0) + cost.total };
}
