import { oneLine } from './style.js';

export interface GraphNode {
  id: string;
  needs: string[];
}

/** Node names are made up and labels are escaped, so no id can be read as Mermaid's own syntax. */
export function renderMermaid(nodes: GraphNode[]): string {
  const names = new Map(nodes.map(({ id }, index) => [id, `t${index}`]));
  return [
    'flowchart LR',
    ...nodes.map(({ id }) => `  ${names.get(id)}["${label(id)}"]`),
    ...nodes.flatMap(({ id, needs }) =>
      needs.filter((need) => names.has(need)).map((need) => `  ${names.get(need)} --> ${names.get(id)}`),
    ),
  ].join('\n');
}

function label(text: string): string {
  return oneLine(text).replace(/[^\p{L}\p{N} ./-]/gu, (character) => `#${character.codePointAt(0)};`);
}
