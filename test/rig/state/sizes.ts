import type { Host } from '../host.js';
import { Invalid } from '../server/http.js';

export function checkSize({ settings }: Host, field: string, text: string | null | undefined, limit: number): void {
  const size = settings.sizeLimitsIn === 'bytes' ? Buffer.byteLength(text ?? '') : [...(text ?? '')].length;
  if (size > limit) throw new Invalid(`${field} is too long (maximum is ${limit} characters)`);
}
