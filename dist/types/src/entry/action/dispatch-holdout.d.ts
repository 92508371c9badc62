import type { DispatchHoldout } from '../../features/holdout/github-hooks.js';
import type { WorkflowEvent } from './event.js';
import type { Inputs } from './inputs.js';
/** Reaches the holdout repository with `holdout-token`. Only a plan job does so, and only where the app does not drive. */
export declare function holdoutDispatcher({ mode, holdoutToken }: Inputs, event: WorkflowEvent): DispatchHoldout;
