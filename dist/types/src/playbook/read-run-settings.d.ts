import type { RunSettings } from './model.js';
import { type Field } from './yaml-field.js';
export declare function readRunSettings(run: Field): RunSettings;
