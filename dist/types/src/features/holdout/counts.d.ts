import { z } from 'zod';
/** These two numbers are all that ever leaves the holdout repository. */
export declare const countsSchema: z.ZodObject<{
    passed: z.ZodInt;
    failed: z.ZodInt;
}, z.core.$strip>;
export type Counts = z.infer<typeof countsSchema>;
export declare function isPass({ passed, failed }: Counts): boolean;
export declare function describeCounts({ passed, failed }: Counts): string;
