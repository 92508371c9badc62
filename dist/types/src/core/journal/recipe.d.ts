import { z } from 'zod';
/** The only expressions in a recipe. They occur in an action's `with` and `env`, for the runner to fill in. */
export declare const RUN_TIME_VALUE: RegExp;
/** A published action, with its pin. */
declare const actionStep: z.ZodObject<{
    uses: z.ZodString;
    with: z.ZodRecord<z.ZodString, z.ZodString>;
    mayFail: z.ZodOptional<z.ZodBoolean>;
    name: z.ZodString;
    env: z.ZodRecord<z.ZodString, z.ZodString>;
}, z.core.$strip>;
declare const runStep: z.ZodObject<{
    run: z.ZodString;
    shell: z.ZodOptional<z.ZodString>;
    directory: z.ZodOptional<z.ZodString>;
    changes: z.ZodEnum<{
        machine: "machine";
        tree: "tree";
    }>;
    repeat: z.ZodOptional<z.ZodLiteral<true>>;
    name: z.ZodString;
    env: z.ZodRecord<z.ZodString, z.ZodString>;
}, z.core.$strip>;
declare const service: z.ZodObject<{
    name: z.ZodString;
    image: z.ZodString;
    env: z.ZodRecord<z.ZodString, z.ZodString>;
    ports: z.ZodArray<z.ZodString>;
    options: z.ZodOptional<z.ZodString>;
}, z.core.$strip>;
/** How one job of the project's CI prepares its runner. Every value is plain text, but for `RUN_TIME_VALUE`. */
export declare const recipe: z.ZodObject<{
    workflow: z.ZodString;
    job: z.ZodString;
    env: z.ZodRecord<z.ZodString, z.ZodString>;
    services: z.ZodArray<z.ZodObject<{
        name: z.ZodString;
        image: z.ZodString;
        env: z.ZodRecord<z.ZodString, z.ZodString>;
        ports: z.ZodArray<z.ZodString>;
        options: z.ZodOptional<z.ZodString>;
    }, z.core.$strip>>;
    steps: z.ZodArray<z.ZodUnion<readonly [z.ZodObject<{
        uses: z.ZodString;
        with: z.ZodRecord<z.ZodString, z.ZodString>;
        mayFail: z.ZodOptional<z.ZodBoolean>;
        name: z.ZodString;
        env: z.ZodRecord<z.ZodString, z.ZodString>;
    }, z.core.$strip>, z.ZodObject<{
        run: z.ZodString;
        shell: z.ZodOptional<z.ZodString>;
        directory: z.ZodOptional<z.ZodString>;
        changes: z.ZodEnum<{
            machine: "machine";
            tree: "tree";
        }>;
        repeat: z.ZodOptional<z.ZodLiteral<true>>;
        name: z.ZodString;
        env: z.ZodRecord<z.ZodString, z.ZodString>;
    }, z.core.$strip>]>>;
    dropped: z.ZodArray<z.ZodObject<{
        step: z.ZodString;
        why: z.ZodString;
    }, z.core.$strip>>;
}, z.core.$strip>;
export type Recipe = z.infer<typeof recipe>;
export type RecipeStep = Recipe['steps'][number];
export type ActionStep = z.infer<typeof actionStep>;
export type RunStep = z.infer<typeof runStep>;
export type Service = z.infer<typeof service>;
export {};
