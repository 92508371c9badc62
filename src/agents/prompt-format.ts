export function paragraphs(parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}

export function section(title: string, text: string | undefined): string {
  return text ? `## ${title}\n\n${text.trim()}` : '';
}

export function bullets(items: string[]): string {
  return items.map((item) => `- ${item}`).join('\n');
}
