import type { Check } from '../playbook/model.js';
/** A check as a reviewer knows it: by its command, or where that is too long to read, by its description. */
export declare function checkLabel({ cmd, description }: Pick<Check, 'cmd' | 'description'>): string;
