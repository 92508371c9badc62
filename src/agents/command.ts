import { UserError } from '../errors.js';
import { lastLine } from '../text.js';
import type { Adapter } from './adapter.js';

const EXIT_NOT_EXECUTABLE = 126;
const EXIT_NOT_FOUND = 127;

/** Any program as the agent: the prompt on stdin, the answer on stdout. */
export const command: Adapter = async ({ provider, prompt, execute }) => {
  if (!provider.command) {
    throw new UserError(
      'The command provider has no command. Set its "command" in project.yaml, or pass --agent-command.',
    );
  }
  const reply = await execute({ file: 'bash', args: ['-c', provider.command], stdin: prompt });
  if (reply.exit.code === EXIT_NOT_FOUND || reply.exit.code === EXIT_NOT_EXECUTABLE) {
    throw new UserError(
      `The agent command cannot run: ${lastLine(reply.exit.output)}. Install it, or correct its path.`,
    );
  }
  return reply;
};
