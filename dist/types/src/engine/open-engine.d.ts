import type { Project } from '../playbook/model.js';
import { Redactor } from '../support/secrets/redactor.js';
import type { Engine, EngineOptions, Host } from './engine.js';
export declare function redactorFor({ env, secrets }: Pick<Host, 'env' | 'secrets'>, project?: Project): Redactor;
/** Runs `action` with an engine for the project's own tree, which serves the `converge` command meanwhile. */
export declare function withEngine<Result>(options: EngineOptions, action: (engine: Engine) => Promise<Result>): Promise<Result>;
