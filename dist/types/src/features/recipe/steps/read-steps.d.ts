import { type Template, type TemplateMap, type ValueMap } from '../workflow/values.js';
import { type Draft, type Evaluated, type JobScope } from './job-scope.js';
/** A job's own list of steps, or that of a composite action which it uses. */
export interface Frame {
    contexts: ValueMap;
    /** `defaults.run` */
    defaults: TemplateMap;
    /** What the steps that use the composite actions pass down. */
    parent?: Placed & {
        actions: string[];
    };
}
/** Adds the steps to `scope.steps`, and returns the contexts as they are after the last. */
export declare function readSteps(list: Template | undefined, frame: Frame, scope: JobScope): Promise<ValueMap>;
type Placed = Evaluated & Pick<Draft, 'outer' | 'condition'>;
export {};
