import { createInterface } from 'node:readline';
import { type ReplayStep, renderStep } from '../../report/replay.js';
import type { Output } from './output.js';

/** Shows a replay. On a terminal it waits for a key after each step; elsewhere it prints every step. */
export async function showSteps(steps: ReplayStep[], output: Output): Promise<void> {
  const texts = steps.map((step, index) => renderStep(step, index, steps.length, output.colors));
  if (output.json || !process.stdin.isTTY || !output.stream.isTTY) return output.result({ steps }, texts.join('\n'));

  const terminal = createInterface({
    input: process.stdin,
    output: output.stream,
    prompt: output.colors.dim('Enter: next, b: back, q: quit '),
  });
  let index = 0;
  const show = (): void => {
    output.print(texts[index] ?? '');
    terminal.prompt();
  };
  show();
  for await (const line of terminal) {
    index = line.trim() === 'b' ? Math.max(0, index - 1) : index + 1;
    if (line.trim() === 'q' || index >= texts.length) break;
    show();
  }
  terminal.close();
}
