import type { Ask } from '../../features/init/interview.js';
import type { Output } from './output.js';
/** Runs `action` with a way to ask. Off a terminal, or with `takesDefaults`, every question gets its default answer. */
export declare function withQuestions<Result>(output: Output, takesDefaults: boolean, action: (ask: Ask) => Promise<Result>): Promise<Result>;
