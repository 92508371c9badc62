import type { Adapter } from '../adapter.js';

/** No agent at all: it changes nothing, costs nothing, and answers with `CONVERGE_STUB_RESPONSE`. */
export const stub: Adapter = async ({ provider, env }) => {
  const answer = provider.env.CONVERGE_STUB_RESPONSE ?? env.CONVERGE_STUB_RESPONSE ?? 'continue';
  return {
    exit: { code: 0, timedOut: false, output: answer, ms: 0 },
    answer,
    usage: { inputTokens: 0, outputTokens: 0, usd: 0 },
  };
};
