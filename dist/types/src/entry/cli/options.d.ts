import type { PerJob } from '../../core/journal/events.js';
import type { InitChoices } from '../../features/init/interview.js';
import type { AddPackOptions } from '../../features/packs/add-pack.js';
import type { Vars } from '../../playbook/model.js';
export interface CommonOptions {
    playbook?: string;
    /** Specs, in place of a playbook. */
    spec?: string;
    dir: string;
    var?: Vars;
    /** A downloaded journal artifact, to read in place of the local run. */
    journal?: string;
}
export interface PlanOptions extends CommonOptions {
    mermaid?: boolean;
    /** A CI workflow, to show one of its jobs in place of a playbook. */
    ci?: string;
    job?: string;
    step?: string;
    matrix?: Vars;
}
export interface RunOptions extends CommonOptions {
    workers?: number;
    select?: string[];
    fresh?: boolean;
    isolated?: boolean;
    perJob?: PerJob;
    stub?: boolean;
    agentCommand?: string;
}
export interface StatusOptions extends CommonOptions {
    /** The other run's journal, or true for the run before this one. */
    compare?: string | true;
}
export interface ExportOptions extends CommonOptions {
    output?: string;
}
export interface HoldoutOptions extends CommonOptions {
    folder: string;
    ref?: string;
    verbose?: boolean;
    agentCommand?: string;
}
export interface InitOptions extends CommonOptions, InitChoices {
    yes?: boolean;
}
export interface AddOptions extends CommonOptions, AddPackOptions {
    pack?: string;
    list?: boolean;
    runScripts?: boolean;
}
export interface NewOptions extends CommonOptions {
    goal: string;
    name?: string;
    agentCommand?: string;
}
export interface ReportOptions extends CommonOptions {
    html: string;
}
export interface TaskOptions extends CommonOptions {
    task: string;
    replay?: boolean;
}
export interface ReviewOptions extends TaskOptions {
    approve?: boolean;
    revise?: string;
    reject?: string;
}
export type AnyOptions = PlanOptions & RunOptions & ReviewOptions & StatusOptions & ExportOptions & HoldoutOptions & InitOptions & AddOptions & NewOptions & ReportOptions;
export declare function addVar(pair: string, vars?: Vars): Vars;
export declare function addIds(list: string, ids?: string[]): string[];
export declare function positiveInteger(text: string): number;
export declare function notBlank(text: string): string;
