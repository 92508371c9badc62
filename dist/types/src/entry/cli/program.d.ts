import { type Streams } from './output.js';
export declare function main(args: string[], streams?: Streams): Promise<number>;
