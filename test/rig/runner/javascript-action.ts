import { join } from 'node:path';
import type { Action, ActionCall, ActionSource } from './actions.js';
import { inputsOf, type JavaScriptManifest, warnOfUnknownInputs } from './manifest.js';

/** Whichever Node the action asks for, it runs on the one that runs the tests. */
export function javaScriptAction(folder: string, manifest: JavaScriptManifest, source: ActionSource): Action {
  const { main, post, 'post-if': condition } = manifest.runs;
  const start = (script: string, call: ActionCall) => {
    const { host, tokens } = call.machine;
    const env = {
      ...Object.fromEntries(Object.entries(inputsOf(manifest, call)).map(([name, value]) => [variableOf(name), value])),
      ...Object.fromEntries(Object.entries(call.state).map(([name, value]) => [`STATE_${name}`, value])),
      GITHUB_ACTION: `__${source.repository.replace('/', '_') || 'self'}`,
      GITHUB_ACTION_REPOSITORY: source.repository,
      GITHUB_ACTION_REF: source.ref,
      ACTIONS_RUNTIME_TOKEN: tokens.runtime,
      ACTIONS_RESULTS_URL: `${host.origin}/`,
    };
    return call.exec([process.execPath, join(folder, script)], { env });
  };
  return {
    main(call) {
      warnOfUnknownInputs(manifest, call);
      return start(main, call);
    },
    post: post === undefined ? undefined : { if: condition, run: (call) => start(post, call) },
  };
}

function variableOf(input: string): string {
  return `INPUT_${input.replaceAll(' ', '_').toUpperCase()}`;
}
