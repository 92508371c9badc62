import type { ProviderProblem } from '../adapter.js';

/** An HTTP error status, but not a line number in a stack trace, a port, or part of an id. */
const STATUS = /(?<![\w./-]|\w:)[45]\d\d(?![\w-]|[.:]\d)/;
const BAD_KEY =
  /api[ _-]?key (?:not valid|expired)|(?:invalid|incorrect|no) (?:x-)?api[ _-]?key|unauthori[sz]ed|authentication (?:required|failed)|not logged in|insufficient_quota|credit balance/i;
const OUTAGE =
  /rate.?limit|too many requests|overloaded|high demand|at capacity|unavailable|resource.exhausted|internal server error|connection (?:error|failed|refused|reset|closed)|unable to connect|fetch failed|error sending request|stream disconnected|socket hang up|request timed out|ECONN[A-Z]+|ENOTFOUND|ETIMEDOUT|EAI_AGAIN|E(?:NET|HOST)UNREACH/i;

/**
 * Tells a refused key or an outage from a CLI's error text, which must never be the model's own words. Absent for any
 * other error, which counts as a failed attempt.
 */
export function classifyError(error: string, keyAdvice: string, knownStatus?: number): ProviderProblem | undefined {
  const status = knownStatus ?? Number(STATUS.exec(error)?.[0] ?? 0);
  const message = error.trim().replace(/\s+/g, ' ');
  if ([401, 402, 403].includes(status) || BAD_KEY.test(error))
    return { kind: 'key', message: `${message.replace(/\.$/, '')}. ${keyAdvice}` };
  const isOutage = status === 0 ? OUTAGE.test(error) : status === 408 || status === 429 || status >= 500;
  return isOutage ? { kind: 'outage', message } : undefined;
}
