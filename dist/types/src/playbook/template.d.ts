import { type Diagnostic } from './diagnostics.js';
import { type MarkdownFile } from './front-matter.js';
import type { Playbook, Task, Template, Vars } from './model.js';
import type { Field } from './yaml-field.js';
export declare const TASK_FILE = "TASK.md";
/** The file that a spawn's `template` stands for: a name under templates/, or a path from the project root. */
export declare function templateFile({ dir }: Pick<Playbook, 'dir'>, reference: string): string;
export declare function parseTemplate(text: string, file: string, paramsText?: string): {
    template?: Template;
    diagnostics: Diagnostic[];
};
export declare function paramsFileOf(file: string): string;
export declare function readTemplate(source: MarkdownFile, paramsFile?: Field): Template;
export interface OfferedVars {
    explicit: Vars;
    inherited: Vars;
    wave: number;
    execDir: string;
}
/** The vars of a spawned child. If its template declares vars, the child gets only the declared ones. */
export declare function childVars({ task, params }: Template, offered: OfferedVars): {
    vars: Vars;
    missing: string[];
    invalid: string[];
};
export declare function renderTask({ task }: Template, { id, parent, vars }: {
    id: string;
    parent: string;
    vars: Vars;
}): Task;
