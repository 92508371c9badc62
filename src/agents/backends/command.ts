import fs from 'node:fs';
import path from 'node:path';
import { z } from 'zod';
import type { Usage } from '../../core/journal/events.js';
import { parseJson } from '../../core/journal/format.js';
import { UserError } from '../../support/errors.js';
import { lastLine } from '../../support/text.js';
import type { Adapter, ProviderProblem } from '../adapter.js';

/** `EX_TEMPFAIL` and `EX_NOPERM` of sysexits.h. */
const PROBLEM_BY_EXIT_CODE: Record<number, ProviderProblem['kind']> = { 75: 'outage', 77: 'key' };
const CANNOT_RUN = [126, 127];

const tokens = z.int().nonnegative().optional();
const reported = z.object({ input_tokens: tokens, output_tokens: tokens, usd: z.number().nonnegative().optional() });

/** Any program as the agent: the prompt on stdin, the answer on stdout. */
export const command: Adapter = async ({ provider, prompt, scratch, allowedTools, execute }) => {
  if (!provider.command) {
    throw new UserError(
      'The command provider has no command. Set its "command" in project.yaml, or pass --agent-command.',
    );
  }
  const usageFile = path.join(scratch, 'usage.json');
  const env = {
    BATON_USAGE_FILE: usageFile,
    BATON_MODEL: provider.model,
    BATON_ALLOWED_TOOLS: allowedTools?.join(','),
  };
  const { exit, stdout } = await execute({ file: 'bash', args: ['-c', provider.command], stdin: prompt, env });
  if (CANNOT_RUN.includes(exit.code)) {
    throw new UserError(`The agent command cannot run: ${lastLine(exit.output)}. Install it, or correct its path.`);
  }
  const kind = PROBLEM_BY_EXIT_CODE[exit.code];
  const problem = kind && { kind, message: lastLine(exit.output) || `the agent command exited with ${exit.code}` };
  return { exit, answer: stdout, usage: readUsage(usageFile), problem };
};

function readUsage(file: string): Usage | undefined {
  const { data } = reported.safeParse(fs.existsSync(file) ? parseJson(fs.readFileSync(file, 'utf8')) : undefined);
  return data && { inputTokens: data.input_tokens, outputTokens: data.output_tokens, usd: data.usd };
}
