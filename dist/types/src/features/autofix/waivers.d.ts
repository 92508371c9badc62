import type { CheckResult, Incident, Waiver } from '../../core/journal/events.js';
export interface Reproduction {
    /** On the commit that CI tested. */
    results: CheckResult[];
    /** Absent if the base was not tried, or could not be set up. */
    onBase?: CheckResult[];
}
export declare function decideWaivers({ checks, base, missing }: Pick<Incident, 'checks' | 'base' | 'missing'>, { results, onBase }: Reproduction): Waiver[];
/** The waivers that leave an agent nothing to fix. Empty if a failure was reproduced, or if none recurred. */
export declare function blockingWaivers({ checks }: Pick<Incident, 'checks'>, results: CheckResult[], waivers: Waiver[]): Waiver[];
/** Waivers come from the agent's own job. An honest one calls no agent unless a step that failed in CI is left to pass. */
export declare function whyWaiversNeedReview(incident: Pick<Incident, 'checks'>, state: {
    waivers?: Waiver[];
}): string[];
