const UNIT_MS: Record<string, number> = { ms: 1, s: 1_000, m: 60_000, h: 3_600_000, d: 86_400_000 };
const PART = /(\d+(?:\.\d+)?)(ms|s|m|h|d)/g;

/** Milliseconds, from `1500`, `90s`, `1h30m` or `infinite`. Absent if the text is none of these, or is zero. */
export function parseDuration(text: string): number | undefined {
  const compact = text.toLowerCase().replace(/[\s_]/g, '');
  if (compact === 'infinite') return Number.POSITIVE_INFINITY;
  const withUnits = /^\d+$/.test(compact) ? `${compact}ms` : compact;
  if (withUnits.replace(PART, '') !== '') return undefined;
  const parts = [...withUnits.matchAll(PART)].map(([, amount, unit = '']) => Number(amount) * (UNIT_MS[unit] ?? 0));
  return Math.round(parts.reduce((total, part) => total + part, 0)) || undefined;
}
