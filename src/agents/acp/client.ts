import { Readable, Writable } from 'node:stream';
import * as acp from '@agentclientprotocol/sdk';
import type { Exit } from '../../core/journal/events.js';
import { messageOf } from '../../support/errors.js';
import type { AgentRequest, Channel, Program } from '../adapter.js';
import { accessOf } from '../cli/allowed-tools.js';
import type { Session } from '../cli/session.js';
import { answerWith, isAllowed } from './permission.js';
import { handleUpdate, type OpenCalls, type Tokens } from './updates.js';

interface AcpPrompt {
  prompt: string;
  /** The model to select, if the agent offers it. */
  model?: string;
}

/** How long an agent has to save its state and exit, once its input is closed. */
const EXIT_GRACE_MS = 5_000;
const AUTH_REQUIRED = -32_000;

/** Starts an agent, has one turn with it in a new session, and ends it. */
export async function runAcpAgent(
  request: AgentRequest,
  session: Session,
  program: Program,
  turn: AcpPrompt,
): Promise<Exit> {
  let isAnswered = false;
  const talk = async (channel: Channel): Promise<void> => {
    try {
      await converse(request, session, channel, turn);
      isAnswered = true;
    } catch (error) {
      // When the agent has died, its stderr says more than the broken connection does.
      if (error instanceof acp.RequestError) session.error = describe(error);
      else if (!channel.output.readableEnded) session.note(`! ${messageOf(error)}`);
    }
    channel.input.end();
    setTimeout(channel.stop, EXIT_GRACE_MS).unref();
  };
  const { exit } = await request.execute({ ...program, talk });
  // An agent that answered has succeeded, whatever its exit code. One that did not has failed, even with code 0.
  return isAnswered ? { ...exit, code: 0, timedOut: false } : { ...exit, code: exit.code || 1 };
}

async function converse(
  request: AgentRequest,
  session: Session,
  { input, output }: Channel,
  turn: AcpPrompt,
): Promise<void> {
  const { agent, client } = acp.methods;
  const access = accessOf(request);
  const calls: OpenCalls = new Map();
  const stream = acp.ndJsonStream(Writable.toWeb(input), Readable.toWeb(output) as ReadableStream<Uint8Array>);

  const response = await acp
    .client({ name: 'baton' })
    .onNotification(client.session.update, ({ params }) => handleUpdate(session, calls, params.update))
    .onRequest(client.session.requestPermission, ({ params }) => {
      const { toolCallId, title, kind, rawInput } = params.toolCall;
      const known = calls.get(toolCallId);
      const allowed = isAllowed(access, { kind: kind ?? known?.kind, rawInput: rawInput ?? known?.rawInput });
      if (!allowed || !known) session.note(`${allowed ? '>' : '! Not allowed:'} ${title ?? kind}`);
      return answerWith(allowed, params);
    })
    .connectWith(stream, async (connection) => {
      await connection.request(agent.initialize, { protocolVersion: acp.PROTOCOL_VERSION, clientCapabilities: {} });
      const opened = await connection.request(agent.session.new, { cwd: request.root, mcpServers: [] });
      const { sessionId, modes, configOptions } = opened;
      // Tool limits are enforced through permission requests, which an agent sends only in its `default` mode.
      if (
        access.tools &&
        modes?.currentModeId !== 'default' &&
        modes?.availableModes.some(({ id }) => id === 'default')
      )
        await connection.request(agent.session.setMode, { sessionId, modeId: 'default' });
      const models = configOptions?.find(({ category }) => category === 'model');
      if (turn.model && models && offers(models, turn.model))
        await connection.request(agent.session.setConfigOption, { sessionId, configId: models.id, value: turn.model });
      return connection.request(agent.session.prompt, { sessionId, prompt: [{ type: 'text', text: turn.prompt }] });
    });

  // Not yet a stable part of the protocol.
  const { usage } = response as { usage?: Tokens };
  if (usage) {
    session.usage = { usd: session.usage?.usd };
    session.count([usage.inputTokens], [usage.outputTokens]);
  }
  if (response.stopReason !== 'end_turn') session.error = { message: `The agent stopped: ${response.stopReason}.` };
}

function offers(option: acp.SessionConfigOption, wanted: string): boolean {
  if (option.type !== 'select') return false;
  return option.options
    .flatMap((each) => ('options' in each ? each.options : each))
    .some(({ value }) => value === wanted);
}

/** Agents put an HTTP status in the code, in the message or in the data. */
function describe({ code, message, data }: acp.RequestError): Session['error'] {
  const { details } = (data ?? {}) as { details?: unknown };
  const status = code === AUTH_REQUIRED ? 401 : code >= 400 && code < 600 ? code : undefined;
  return { message: typeof details === 'string' ? `${message}: ${details}` : message, status };
}
