/** What git stores in place of a file that is kept in Git LFS. */
export interface LfsPointer {
  /** The SHA-256 of the content, in hex. */
  oid: string;
  size: number;
}

/** A pointer is always smaller than this. */
export const POINTER_LIMIT = 1024;

/** git-lfs also reads its two pre-release versions, blank lines, and lines that end in CRLF. */
const POINTER =
  /^version (?:https:\/\/(?:git-lfs|hawser)\.github\.com\/spec\/v1|http:\/\/git-media\.io\/v\/2)\n(?:ext-\d-.+\n)*oid sha256:([0-9a-f]{64})\n(?:ext-\d-.+\n)*size \+?(\d+)$/;

export function parsePointer(content: Buffer | undefined): LfsPointer | undefined {
  if (!content || content.length >= POINTER_LIMIT) return undefined;
  const text = content.toString().trim();
  const [, oid, size] = POINTER.exec(text.replace(/(?:\r?\n)+/g, '\n')) ?? [];
  // An empty file has no object.
  return oid && Number(size) > 0 ? { oid, size: Number(size) } : undefined;
}
