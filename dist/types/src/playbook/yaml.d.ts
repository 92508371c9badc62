import type { Findings } from './diagnostics.js';
import { Field } from './field.js';
/** Reads YAML that begins on `firstLine` of a file. Absent if it is not a mapping, or not YAML. */
export declare function readYaml(text: string, file: string, findings: Findings, firstLine?: number): Field | undefined;
