import type { ProviderProblem } from '../adapter.js';
/**
 * Tells a refused key or an outage from a CLI's error text, which must never be the model's own words. Absent for any
 * other error, which counts as a failed attempt.
 */
export declare function classifyError(error: string, keyAdvice: string, knownStatus?: number): ProviderProblem | undefined;
