import fc from 'fast-check';

/** `npm run faults` runs the long campaigns, and CI the short ones. */
export function sized(short: number, long: number): number {
  return process.env.BATON_FAULTS === 'long' ? long : short;
}

export const SEED = Number(process.env.BATON_SEED ?? 1);

/** Numbers from 0 up to 1, the same for the same seed. */
export function randoms(count: number, seed = SEED): number[] {
  return fc
    .sample(fc.noBias(fc.integer({ min: 0, max: 999_999 })), { seed, numRuns: count })
    .map((number) => number / 1_000_000);
}
