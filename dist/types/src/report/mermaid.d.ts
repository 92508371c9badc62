import type { TaskStatus } from '../core/schedule/task-status.js';
export interface GraphNode {
    id: string;
    /** What is shown in place of the id. */
    title?: string;
    needs: string[];
    /** The parent, drawn with a dotted line. */
    partOf?: string;
    status?: TaskStatus;
}
/** Node names are made up and labels are escaped, so no id can be read as Mermaid's own syntax. */
export declare function renderMermaid(nodes: GraphNode[]): string;
