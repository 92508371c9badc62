import type { Findings } from './diagnostics.js';
import { Field } from './yaml-field.js';
/** Reads YAML that begins on `firstLine` of a file. Absent if it is not a mapping, or not YAML. */
export declare function readYaml(text: string, file: string, findings: Findings, firstLine?: number): Field | undefined;
/** Like `readYaml`, for a whole file that has not been decoded yet. */
export declare function readYamlBytes(bytes: Buffer, file: string, findings: Findings): Field | undefined;
