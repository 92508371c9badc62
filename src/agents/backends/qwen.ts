import path from 'node:path';
import type { Adapter } from '../adapter.js';
import { type Access, accessOf, allowedToolNames, shellRules } from '../cli/allowed-tools.js';
import { RETRIES, writeSettings } from '../cli/config-files.js';
import { followLog } from '../cli/follow-log.js';
import { commandLine } from '../cli/install.js';
import { readJsonLines } from '../cli/json-lines.js';
import { inputFor } from '../cli/prompt-input.js';
import { Session } from '../cli/session.js';
import { findKey, keyAdvice, missingKey, readVariable, withoutKeys } from '../cli/sign-in.js';
import { type MessageEvent, showMessage } from '../cli/stream-json.js';

interface Event extends MessageEvent {
  session_id?: string;
  error?: { message: string };
}

const SHELL = 'run_shell_command';
/** The CLI's permission rules treat these tools as one. */
const WRITING = ['write_file', 'edit', 'notebook_edit'];
const TOOLS = {
  Read: ['read_file'],
  Grep: ['grep_search'],
  Glob: ['glob', 'list_directory'],
  Write: WRITING,
  Edit: WRITING,
  Bash: [SHELL, 'monitor', 'enter_worktree', 'exit_worktree'],
  WebFetch: ['web_fetch'],
  WebSearch: ['web_search'],
  Agent: ['agent'],
};
const FAILED_REQUEST = /Attempt (\d+) failed(?: with status (\d+))?\. Retrying/;

export const ask: Adapter = async (request) => {
  const { provider, scratch } = request;
  const key = findKey('qwen', request);
  if (!key) return missingKey('qwen');
  // By default the CLI would send an OpenAI key to Alibaba.
  const usualUrl =
    key.variable === 'OPENAI_API_KEY'
      ? 'https://api.openai.com/v1'
      : 'https://dashscope.aliyuncs.com/compatible-mode/v1';
  const baseUrl = provider.baseUrl ?? readVariable(request, 'OPENAI_BASE_URL') ?? usualUrl;

  const access = accessOf(request);
  const input = inputFor(request, access.trusted ? ['AGENTS.md'] : []);
  const home = path.join(scratch, 'qwen');
  writeSettings(home, 'settings.json', {
    // In a file, the key stays out of the shell's environment.
    security: { auth: { apiKey: key.value }, folderTrust: { enabled: !access.trusted } },
    privacy: { usageStatisticsEnabled: false },
    telemetry: { enabled: false },
    general: { enableAutoUpdate: false },
    memory: { enableManagedAutoMemory: false },
    model: { generationConfig: { maxRetries: 0 } },
  });
  // Safe mode alone still reads the checkout's settings, which could send the key to another endpoint.
  const trustFile = writeSettings(home, 'trustedFolders.json', { [request.root]: 'DO_NOT_TRUST' });
  const args = [
    ...['--auth-type', 'openai', '--openai-base-url', baseUrl, '--output-format', 'stream-json'],
    ...(provider.model ? ['--model', provider.model] : []),
    ...(input.folder ? ['--include-directories', input.folder] : []),
    ...(access.trusted ? [] : ['--safe-mode']),
    ...toolFlags(access),
  ];
  const env = {
    ...withoutKeys('qwen'),
    QWEN_HOME: home,
    QWEN_CODE_TRUSTED_FOLDERS_PATH: trustFile,
    QWEN_RUNTIME_DIR: home,
    QWEN_DEBUG_LOG_FILE: '1',
    QWEN_CODE_NO_RELAUNCH: 'true',
    QWEN_CODE_SKIP_UPDATE_CHECK_ONCE: 'true',
    QWEN_TELEMETRY_ENABLED: 'false',
    QWEN_USAGE_STATISTICS_ENABLED: 'false',
  };

  const session = new Session(request);
  const { exit } = await request.execute({
    ...(await commandLine('qwen', request, args)),
    env,
    stdin: input.text,
    talk: ({ output, stop }) =>
      readJsonLines(output, (event: Event) => {
        handleEvent(session, event);
        if (event.subtype !== 'init') return;
        // The CLI retries for minutes, whatever its settings, and says so only in its log.
        const unwatch = followLog(path.join(home, 'debug', `${event.session_id}.txt`), (line) => {
          if (hasRunOutOfRetries(session, line)) stop();
        });
        output.once('close', unwatch);
      }),
  });
  return session.reply(exit, keyAdvice('qwen', key));
};

/** Safe mode ignores the CLI's allow-list, so the other tools are excluded. A tool that would ask permission is refused. */
function toolFlags(access: Access): string[] {
  // The CLI refuses this mode in a folder that it does not trust.
  if (access.trusted && !access.tools) return ['--approval-mode', 'yolo'];
  const commands = shellRules(access).flatMap(({ command, isPrefix }) => (isPrefix ? `${SHELL}(${command} *)` : []));
  const allowed = allowedToolNames(access, TOOLS);
  const excluded = Object.values(TOOLS)
    .flat()
    .filter((tool) => !allowed.includes(tool) && !(tool === SHELL && commands.length > 0));
  return [
    ...['--approval-mode', 'default'],
    ...[...allowed, ...commands].map((tool) => `--allowed-tools=${tool}`),
    ...excluded.map((tool) => `--exclude-tools=${tool}`),
  ];
}

function handleEvent(session: Session, event: Event): void {
  showMessage(session, event);
  const usage = event.usage ?? event.message?.usage;
  // The result has the totals. Until then, the messages are added up.
  if (event.type === 'result' && event.usage?.input_tokens) session.usage = undefined;
  if (usage) session.count([usage.input_tokens], [usage.output_tokens]);
  if (event.type === 'result' && event.is_error)
    session.error ??= { message: event.error?.message ?? 'The turn failed.' };
}

function hasRunOutOfRetries(session: Session, logLine: string): boolean {
  const [, attempt, status] = FAILED_REQUEST.exec(logLine) ?? [];
  if (!attempt || Number(attempt) < RETRIES) return false;
  session.error = {
    kind: 'outage',
    message: status ? `The model answered ${status}.` : 'The model cannot be reached.',
  };
  return true;
}
