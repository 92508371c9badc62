import type { Exit, Usage } from '../../core/journal/events.js';
import { lastLine } from '../../support/text.js';
import type { AgentReply, AgentRequest, ProviderProblem } from '../adapter.js';
import { classifyError } from './classify-error.js';

const ANSWER_LIMIT = 4_000_000;
const SUMMARY_LIMIT = 200;
/** The arguments that best say what a tool call is about. */
const SUBJECTS = ['command', 'file_path', 'path', 'pattern', 'url', 'query', 'description'];

/** The state of one agent call, for any CLI. It shows the transcript live, and keeps the last message as the answer. */
export class Session {
  answer = '';
  usage?: Usage;
  /** The CLI's own account of why it gave up. */
  error?: { message: string; status?: number; kind?: ProviderProblem['kind'] };
  readonly #request: AgentRequest;
  #inMessage = false;

  constructor(request: AgentRequest) {
    this.#request = request;
  }

  /** A whole message from the model. */
  say(text: string): void {
    this.#endMessage();
    this.sayMore(text);
    this.#endMessage();
  }

  /** The next piece of a message. */
  sayMore(text: string): void {
    if (!text || (!this.#inMessage && !text.trim())) return;
    this.answer = this.#inMessage ? this.answer + text : text;
    if (this.answer.length > ANSWER_LIMIT) this.answer = this.answer.slice(-ANSWER_LIMIT / 2);
    this.#inMessage = true;
    this.#request.show(text);
  }

  use(tool: string, input: Record<string, unknown> = {}): void {
    const subject = SUBJECTS.map((name) => input?.[name]).find((value) => typeof value === 'string');
    this.note(`> ${tool} ${subject ?? ''}`);
  }

  /** Shows one short line that does not come from the model, such as a tool call. */
  note(text: string): void {
    this.#endMessage();
    const line = this.#request.redact(text).replace(/\s+/g, ' ').trim();
    this.#request.show(`${line.length > SUMMARY_LIMIT ? `${line.slice(0, SUMMARY_LIMIT)}...` : line}\n`);
  }

  /** Adds one request's tokens. Cached input counts as input. */
  count(input: (number | undefined)[], output: (number | undefined)[]): void {
    const sum = (counts: (number | undefined)[]): number =>
      counts.reduce<number>((total, count = 0) => total + (count > 0 ? Math.round(count) : 0), 0);
    this.usage = {
      ...this.usage,
      inputTokens: sum([this.usage?.inputTokens, ...input]),
      outputTokens: sum([this.usage?.outputTokens, ...output]),
    };
  }

  reply(exit: Exit, keyAdvice: string): AgentReply {
    this.#endMessage();
    const { answer, usage, error } = this;
    if (error) this.#request.show(`Error: ${error.message}\n`);
    // Some CLIs exit with 0 after an error. After a success, stderr is only warnings.
    const code = exit.code || (error ? 1 : 0);
    const reply = { exit: { ...exit, code, output: code === 0 ? '' : exit.output }, answer, usage };
    if (code === 0 || exit.timedOut) return reply;
    if (error?.kind) return { ...reply, problem: { kind: error.kind, message: error.message } };
    return { ...reply, problem: classifyError(error?.message ?? lastLine(exit.output), keyAdvice, error?.status) };
  }

  #endMessage(): void {
    if (this.#inMessage && !this.answer.endsWith('\n')) this.#request.show('\n');
    this.#inMessage = false;
  }
}
