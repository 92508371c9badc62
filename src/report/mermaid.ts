import type { TaskStatus } from '../core/schedule/task-status.js';
import { oneLine } from './style.js';

export interface GraphNode {
  id: string;
  /** What is shown in place of the id. */
  title?: string;
  needs: string[];
  /** The parent, drawn with a dotted line. */
  partOf?: string;
  status?: TaskStatus;
}

/** Light fills with dark text, which read in both of GitHub's themes. */
const COLORS: Record<TaskStatus, [fill: string, stroke: string]> = {
  passed: ['#dafbe1', '#1a7f37'],
  failed: ['#ffcecb', '#cf222e'],
  blocked: ['#fff1e5', '#bc4c00'],
  running: ['#ddf4ff', '#0969da'],
  waiting: ['#fff8c5', '#9a6700'],
  pending: ['#f6f8fa', '#8c959f'],
  skipped: ['#ffffff', '#d0d7de'],
};

/** Node names are made up and labels are escaped, so no id can be read as Mermaid's own syntax. */
export function renderMermaid(nodes: GraphNode[]): string {
  const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
  const edge = (from: string | undefined, arrow: string, to: string): string[] =>
    names.has(from ?? '') ? [`  ${names.get(from ?? '')} ${arrow} ${names.get(to)}`] : [];
  const used = Object.entries(COLORS).filter(([status]) => nodes.some((node) => node.status === status));
  return [
    'flowchart LR',
    ...nodes.map(
      ({ id, title = id, status }) => `  ${names.get(id)}["${label(title)}"]${status ? `:::${status}` : ''}`,
    ),
    ...nodes.flatMap(({ id, needs, partOf }) => [
      ...edge(partOf, '-.-', id),
      ...needs.flatMap((need) => edge(need, '-->', id)),
    ]),
    ...used.map(([status, [fill, stroke]]) => `  classDef ${status} fill:${fill},stroke:${stroke},color:#1f2328`),
  ].join('\n');
}

function label(text: string): string {
  return oneLine(text).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
}
