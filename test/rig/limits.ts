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
  retentionDays: 90,
  restPageSize: 100,
  workflowLevels: 10,
  workflowRunChain: 3,
  queuedPerGroup: 100,
  dispatchCharacters: 65_535,
  filteredFiles: 3000,
  pushCommits: 2048,
  comparedCommits: 250,
  comparedFiles: 300,
  folderEntries: 1000,
  inlineFileBytes: 1024 * 1024,
  bodySize: 65_536,
  titleCharacters: 256,
  statusDescriptionCharacters: 140,
  statusesPerContext: 1000,
  checkOutputSize: 65_535,
  checkAnnotationsPerRequest: 50,
  checkAnnotationTitleSize: 255,
  webhookAnswerMs: 10_000,
  redeliveryDays: 3,
} as const;

/** GitHub estimates the size of outputs as UTF-16. */
export function outputBytes(outputs: Record<string, string>): number {
  return Object.entries(outputs).reduce((bytes, [name, value]) => bytes + 2 * (name.length + value.length), 0);
}
