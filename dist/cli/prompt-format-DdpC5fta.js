// src/agents/prompt-format.ts
function paragraphs(parts) {
	return parts.filter(Boolean).join("\n\n");
}
function section(title, text) {
	return text ? `## ${title}\n\n${text.trim()}` : "";
}
function bullets(items) {
	return items.map((item) => `- ${item}`).join("\n");
}
export { paragraphs as n, section as r, bullets as t };
