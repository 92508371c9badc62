import type { ProjectFiles } from '../../playbook/project-files.js';
export interface GuessedStep {
    cmd: string;
    /** Whether it writes outside the project, which is fine on a runner and not on someone's own machine. */
    changesMachine?: boolean;
}
/** Installs the one ecosystem that the tests need. */
export declare function guessSetup(files: ProjectFiles, test?: string): GuessedStep[];
/** As the policy's `setup`, which `baton run --isolated` runs on the user's own machine too. */
export declare function asSetupCommands(steps: GuessedStep[]): string[];
