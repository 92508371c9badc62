import type { CheckResult, Evidence, Finding } from '../core/journal/events.js';
import { holds, succeeded } from '../core/journal/evidence.js';
import type { Attempt } from '../core/journal/state.js';
import type { Run } from '../core/run.js';
import { hasFailed } from '../core/schedule/verification.js';
import { summarizeUsage, type UsageSummary } from './usage.js';

/** One line of `baton export`. What is not known is null. */
export interface ExportedAttempt {
  playbook: string;
  task: string;
  attempt: number;
  wave: number;
  agent: string | null;
  model: string | null;
  prompt: string | null;
  answer: string | null;
  patch: string | null;
  passed: boolean;
  fault: string | null;
  checks: (CheckResult & { passed: boolean })[];
  outputs: Evidence['outputs'];
  criteria: Finding[];
  score: number | null;
  usage: UsageSummary | null;
  ms: number | null;
}

export function exportAttempts(run: Run): ExportedAttempt[] {
  const all = [...run.state.tasks].flatMap(([task, { attempts }]) => attempts.map((attempt) => ({ task, attempt })));
  return all
    .sort((a, b) => a.attempt.position - b.attempt.position)
    .map(({ task, attempt }) => {
      const { number, wave, start, end, model, evidence, verification, scored, spending } = attempt;
      return {
        playbook: run.playbook.name,
        task,
        attempt: number,
        wave,
        agent: start.agent ?? null,
        model: model ?? null,
        prompt: start.prompt ?? null,
        answer: end?.answer ?? null,
        patch: end?.patch ?? null,
        passed: hasPassed(attempt),
        fault: end ? (end.fault ?? verification?.problem ?? null) : 'interrupted',
        checks: (evidence?.checks ?? []).map((check) => ({ ...check, passed: succeeded(check) })),
        outputs: evidence?.outputs ?? [],
        criteria: verification?.findings ?? [],
        score: scored?.value ?? null,
        usage: summarizeUsage(spending) ?? null,
        ms: end?.exit.ms ?? null,
      };
    });
}

function hasPassed(attempt: Attempt): boolean {
  const { evidence, verification, scored } = attempt;
  return (
    evidence !== undefined && holds(evidence) && !hasFailed(attempt) && !verification?.problem && scored?.kept !== false
  );
}
