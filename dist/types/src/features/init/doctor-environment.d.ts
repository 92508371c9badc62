import { type Policy } from '../../policy/policy.js';
import { type DoctorFinding } from './doctor-finding.js';
/** Checks that work jobs will have the toolchain of the project's CI. */
export declare function checkEnvironment(top: string, root: string, policy: Policy): Promise<DoctorFinding[]>;
