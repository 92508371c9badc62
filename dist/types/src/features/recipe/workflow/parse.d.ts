import { type TemplateMap } from './values.js';
export declare function parseWorkflow(file: string, text: string): TemplateMap;
/** The runner asks less of an action than the parser does, so only a file without `runs` is refused. */
export declare function parseAction(file: string, text: string): TemplateMap;
