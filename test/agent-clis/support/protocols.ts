/** What the model does next. */
export type Move = { say: string } | { run: string } | { write: string };

export const TOKENS = { input: 100, output: 10 };
const { input, output } = TOKENS;

interface Protocol {
  path: RegExp;
  /** Occurs in a request once for each tool call that has been answered. */
  result: string;
  events(move: Move, id: string, body: string): object[];
}

const anthropic: Protocol = {
  path: /\/messages(\?|$)/,
  result: '"type":"tool_result"',
  events(move, id, body) {
    const { name, args } = toolCall(move, 'Bash', 'Write', 'file_path');
    const [content_block, delta] =
      'say' in move
        ? [
            { type: 'text', text: '' },
            { type: 'text_delta', text: move.say },
          ]
        : [
            { type: 'tool_use', id, name, input: {} },
            { type: 'input_json_delta', partial_json: JSON.stringify(args) },
          ];
    const usage = { input_tokens: input, output_tokens: output };
    const { model } = JSON.parse(body);
    return [
      { type: 'message_start', message: { id, type: 'message', role: 'assistant', model, content: [], usage } },
      { type: 'content_block_start', index: 0, content_block },
      { type: 'content_block_delta', index: 0, delta },
      { type: 'content_block_stop', index: 0 },
      { type: 'message_delta', delta: { stop_reason: 'say' in move ? 'end_turn' : 'tool_use' }, usage },
      { type: 'message_stop' },
    ];
  },
};

const responses: Protocol = {
  path: /\/responses$/,
  result: '_call_output"',
  events(move, id) {
    const item = () => {
      if ('say' in move)
        return { type: 'message', id, role: 'assistant', content: [{ type: 'output_text', text: move.say }] };
      if ('run' in move)
        return {
          type: 'function_call',
          call_id: id,
          name: 'exec_command',
          arguments: JSON.stringify({ cmd: move.run }),
        };
      const patch = `*** Begin Patch\n*** Add File: ${move.write}\n+written\n*** End Patch`;
      return { type: 'custom_tool_call', call_id: id, name: 'apply_patch', input: patch };
    };
    const usage = { input_tokens: input, output_tokens: output, total_tokens: input + output };
    return [
      { type: 'response.created', response: { id } },
      { type: 'response.output_item.done', item: item() },
      { type: 'response.completed', response: { id, usage } },
    ];
  },
};

const gemini: Protocol = {
  path: /:streamGenerateContent/,
  result: '"functionResponse":',
  events(move) {
    const part =
      'say' in move
        ? { text: move.say }
        : { functionCall: toolCall(move, 'run_shell_command', 'write_file', 'file_path') };
    const usageMetadata = { promptTokenCount: input, candidatesTokenCount: output, totalTokenCount: input + output };
    return [{ candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }], usageMetadata }];
  },
};

const chat: Protocol = {
  path: /\/chat\/completions$/,
  result: '"role":"tool"',
  events(move, id, body) {
    const delta = () => {
      if ('say' in move) return { content: move.say };
      const { name, args } = toolCall(move, ...chatTools(body));
      return { tool_calls: [{ index: 0, id, type: 'function', function: { name, arguments: JSON.stringify(args) } }] };
    };
    const usage = { prompt_tokens: input, completion_tokens: output, total_tokens: input + output };
    return [
      { id, choices: [{ index: 0, delta: { role: 'assistant', ...delta() } }] },
      { id, choices: [{ index: 0, delta: {}, finish_reason: 'say' in move ? 'stop' : 'tool_calls' }], usage },
    ];
  },
};

/** Three CLIs share this protocol. The tools that they offer do not tell them apart, since a limit hides those. */
function chatTools(body: string): [shell: string, write: string, pathArgument: string] {
  if (body.includes('You are Qwen Code')) return ['run_shell_command', 'write_file', 'file_path'];
  return body.includes('You are Kimi') ? ['Bash', 'Write', 'path'] : ['bash', 'write', 'path'];
}

function toolCall(move, shell: string, write: string, pathArgument: string) {
  if ('run' in move) return { name: shell, args: { command: move.run } };
  return { name: write, args: { [pathArgument]: move.write, content: 'written' } };
}

export const PROTOCOLS = [anthropic, responses, gemini, chat];
