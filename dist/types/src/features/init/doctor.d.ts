import { type DoctorFinding } from './doctor-finding.js';
/** Checks a project's set-up, for `baton doctor`. It runs no agent, and only tests whether keys are set. */
export declare function checkSetup(root: string, env: NodeJS.ProcessEnv): Promise<DoctorFinding[]>;
