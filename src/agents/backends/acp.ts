import { UserError } from '../../support/errors.js';
import { lastLine } from '../../support/text.js';
import { runAcpAgent } from '../acp/client.js';
import type { Adapter } from '../adapter.js';
import { withInstructions } from '../cli/prompt-input.js';
import { Session } from '../cli/session.js';

const CANNOT_RUN = [126, 127];

/** Any agent that speaks the Agent Client Protocol on stdin and stdout. */
export const ask: Adapter = async (request) => {
  const { command, model, apiKey, baseUrl } = request.provider;
  if (!command) throw new UserError('The acp provider has no command. Set its "command" in project.yaml.');

  const session = new Session(request);
  // The protocol has no place for a key or an endpoint, so the command passes them on.
  const env = { BATON_MODEL: model, BATON_API_KEY: apiKey, BATON_BASE_URL: baseUrl };
  const program = { file: 'bash', args: ['-c', command], env };
  const exit = await runAcpAgent(request, session, program, { prompt: withInstructions(request, []), model });
  if (CANNOT_RUN.includes(exit.code)) {
    throw new UserError(`The ACP command cannot run: ${lastLine(exit.output)}. Install it, or correct its path.`);
  }
  return session.reply(exit, "Check the key that the provider's command reads.");
};
