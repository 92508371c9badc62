/** `message` follows the value's name, as in `"run.workers" must be ...`. `hint` is the way out. */
export interface ValueProblem {
    message: string;
    hint: string;
}
export interface ScalarType<Value> {
    /** Completes "must be ...". */
    expected: string;
    parse(text: string): Value | undefined;
    /** Words to suggest after a typing mistake. */
    choices?: string[];
}
export declare const CORRECT_IT = "Correct it, or leave it out.";
export declare const FLAG: ScalarType<boolean>;
/** Such as `2.5`, `$20` or `1,000,000`. The result is finite, because JSON cannot store Infinity. */
export declare const AMOUNT: ScalarType<number>;
/** Such as `-2.5` or `90%`. */
export declare const NUMBER: ScalarType<number>;
export declare const DURATION: ScalarType<number>;
export declare function integerFrom(least: number): ScalarType<number>;
export declare function oneOf<Choice extends string>(choices: Choice[]): ScalarType<Choice>;
/** Calls `report` and returns undefined if `written` is not of this type. */
export declare function readScalar<Value>({ expected, parse, choices }: ScalarType<Value>, written: unknown, report: (problem: ValueProblem) => undefined): Value | undefined;
export declare function notText(written: unknown): ValueProblem;
export declare function notAMapping(written: unknown): ValueProblem;
export declare function unknownKey(key: string, known: string[]): ValueProblem;
export declare function isMapping(value: unknown): value is Record<string, unknown>;
