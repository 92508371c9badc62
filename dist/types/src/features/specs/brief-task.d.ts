import type { Task } from '../../playbook/model.js';
import type { Document } from './read-document.js';
/** The one task that turns a brief into specs, and builds none of them. */
export declare function decomposeBriefTask({ file, body }: Document): Task;
