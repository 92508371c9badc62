import type { RunRequest } from '../core/journal/events.js';
import { type Identity, type Loaded } from '../playbook/load.js';
import type { Policy } from '../policy/policy.js';
/** Every kind of work becomes a `Playbook` here. */
type Request = Pick<RunRequest, 'playbook' | 'vars' | 'incident' | 'draft'>;
/** A `run` needs values for required inputs. To `validate` does not, and a `preview` can do without checks as well. */
export declare function compile(root: string, { playbook: name, vars, incident, draft }: Request, policy: Policy, purpose: 'run' | 'validate' | 'preview'): Loaded;
/** The name that a playbook goes by, from what a user wrote: its folder, its `name`, a path to specs, or nothing. */
export declare function nameOf(root: string, written?: string): string;
/** What tells a run from others, found without reading any task. */
export declare function identifyRun(root: string, { playbook: name, vars, incident, draft }: Request): Identity;
/** The file or folder that a playbook is read from. */
export declare function sourceOf(root: string, name: string): string;
export {};
