// src/agents/cli/stream-json.ts
function showMessage(session, { type, message }) {
	for (const block of message?.content ?? []) {
		if (block.type === "text" && type === "assistant") session.say(block.text ?? "");
		if (block.type === "tool_use") session.use(block.name ?? "", block.input);
		if (block.is_error && typeof block.content === "string") session.note(`! ${block.content}`);
	}
}
export { showMessage as t };
