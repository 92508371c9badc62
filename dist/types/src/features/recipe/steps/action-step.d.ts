import { type ValueMap } from '../workflow/values.js';
import { type Draft, type Evaluated, type JobScope } from './job-scope.js';
export interface ActionDefinition extends Evaluated {
    uses: string;
    inputs: ValueMap;
}
export declare function readActionStep(step: ActionDefinition, scope: JobScope): Promise<Draft[]>;
