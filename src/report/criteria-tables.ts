import { clip } from '../support/text.js';
import { folded, inert, prose, table } from './markdown-syntax.js';
import type { ReportedTask } from './reported-task.js';

const VERDICTS = { fail: '❌&nbsp;fail', 'needs-person': '👤&nbsp;needs&nbsp;a&nbsp;person', pass: '✅&nbsp;pass' };

/**
 * A table for each verified task, with up to `mostRows` rows in all. Tasks with unmet criteria come first, expanded.
 */
export function criteriaTables(tasks: ReportedTask[], mostRows: number): string[] {
  const isMet = ({ criteria = [] }: ReportedTask): boolean => criteria.every(({ verdict }) => verdict === 'pass');
  const judged = tasks
    .filter(({ criteria = [] }) => criteria.length > 0)
    .sort((a, b) => Number(isMet(a)) - Number(isMet(b)));

  let left = mostRows;
  const tables = judged.flatMap((task) => {
    const { id, criteria = [] } = task;
    const passed = criteria.filter(({ verdict }) => verdict === 'pass');
    const shown = criteria.length <= left ? criteria : criteria.filter((each) => !passed.includes(each)).slice(0, left);
    left -= shown.length;
    const rows = shown.map(({ verdict, criterion, evidence }) => [VERDICTS[verdict], cell(criterion), cell(evidence)]);
    const title = `${inert(id.slice(0, 200))}: ${passed.length} of ${criteria.length} met`;
    return rows.length > 0 ? folded(title, table(['Verdict', 'Criterion', 'Evidence'], rows), !isMet(task)) : [];
  });
  return tables.length > 0 ? ["**Criteria** · a model's judgement, which can be wrong", ...tables] : [];
}

function cell(text: string): string {
  return prose(clip(text, 300));
}
