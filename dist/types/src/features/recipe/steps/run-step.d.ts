import { type Value } from '../workflow/values.js';
import { type Draft, type Evaluated, type JobScope } from './job-scope.js';
export interface RunDefinition extends Evaluated {
    run: Value;
    shell: Value;
    directory: Value;
}
export declare function readRunStep(step: RunDefinition, scope: JobScope): Promise<Draft>;
