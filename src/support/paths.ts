/** Whether a path, joined to a folder, could lead outside that folder. A backslash counts as a separator too. */
export function leavesItsFolder(file: string): boolean {
  return /^[/\\]/.test(file) || segmentsOf(file).includes('..');
}

/** Letter case is ignored, because some disks ignore it. */
export function entersGitFolder(file: string): boolean {
  return segmentsOf(file).some((segment) => segment.toLowerCase() === '.git');
}

function segmentsOf(file: string): string[] {
  return file.split(/[/\\]/);
}
