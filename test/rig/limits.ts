/** The limits of github.com that the rig enforces. */
export const limits = {
  matrixJobs: 256,
  jobOutputBytes: 1024 * 1024,
  runOutputBytes: 50 * 1024 * 1024,
  stepSummaryBytes: 1024 * 1024,
  summariesPerJob: 20,
  annotationsPerStepAndLevel: 10,
  annotationsPerJob: 50,
  annotationCharacters: 4096,
  artifactsPerJob: 500,
  restPageSize: 100,
} as const;

/** GitHub estimates the size of outputs as UTF-16. */
export function outputBytes(outputs: Record<string, string>): number {
  return Object.entries(outputs).reduce((bytes, [name, value]) => bytes + 2 * (name.length + value.length), 0);
}
