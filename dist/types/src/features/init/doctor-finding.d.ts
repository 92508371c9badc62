/** One finding of `baton doctor`. */
export type DoctorFinding = {
    topic: string;
    finding: string;
} & ({
    level: 'ok';
} | {
    level: 'warning' | 'error';
    fix: string;
});
export declare function okFinding(topic: string, finding: string): DoctorFinding;
