import type { Strings } from '../types.js';
import { evaluateText, type Scope } from '../workflow/expressions.js';
import type { Action, ActionCall } from './actions.js';
import { type CompositeManifest, inputsOf, readManifest, warnOfUnknownInputs } from './manifest.js';
import { planStep } from './plan-step.js';
import { type PlannedStep, runStep, type StepOwner } from './step.js';

/** One use of a composite action. It has a post step once one of its own steps has. */
export function compositeAction(folder: string, manifest: CompositeManifest): Action {
  const postSteps: PlannedStep[] = [];
  const steps: StepOwner['steps'] = {};

  const run = async (planned: PlannedStep[], call: ActionCall, isPost: boolean): Promise<number> => {
    const owner = ownerOf(call, { folder, inputs: inputsOf(manifest, call), steps, isPost });
    for (const step of planned) {
      if (!call.machine.processes.hasVanished) await runStep(call.machine, step, owner);
    }
    for (const [name, { value }] of Object.entries(manifest.outputs))
      call.outputs[name] = evaluateText(value, owner.scope());
    return owner.status === 'success' ? 0 : 1;
  };

  const runPost = (call: ActionCall) => {
    // The runner reads the file again, and fails if a step has removed it.
    readManifest(folder);
    return run(postSteps.toReversed(), call, true);
  };

  return {
    main(call) {
      warnOfUnknownInputs(manifest, call);
      const planned = manifest.runs.steps.map((step, index) => planStep(step, index, postSteps));
      return run(planned, call, false);
    },
    get post() {
      return postSteps.length > 0 ? { if: 'always()', run: runPost } : undefined;
    },
  };
}

interface Use extends Pick<StepOwner, 'steps'> {
  folder: string;
  inputs: Strings;
  isPost: boolean;
}

/** Main steps go by the action's own status, and post steps by the job's. Neither can read `secrets`. */
function ownerOf({ machine, env }: ActionCall, { folder, inputs, steps, isPost }: Use): StepOwner {
  const owner: StepOwner = {
    steps,
    status: 'success',
    inheritedEnv: { ...env, GITHUB_ACTION_PATH: folder },
    scope(stepEnv = {}): Scope {
      const job = machine.scope({ ...env, ...stepEnv });
      const { secrets, needs, vars, github, ...contexts } = job.contexts;
      const cancelled = machine.status === 'cancelled';
      const status = {
        success: owner.status === 'success' && !cancelled,
        failure: owner.status === 'failure',
        cancelled,
      };
      return {
        contexts: { ...contexts, github: { ...(github as object), action_path: folder }, inputs, steps },
        status: isPost ? job.status : status,
      };
    },
  };
  return owner;
}
