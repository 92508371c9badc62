import { didYouMean } from '../../support/did-you-mean.js';

const VERBS = ['run', 'retry', 'approve', 'revise', 'reject', 'cancel', 'status', 'fix', 'stop'] as const;

export interface SlashCommand {
  verb: (typeof VERBS)[number];
  /** All that follows the verb, on later lines too. */
  rest: string;
}

/** A command is a comment that begins with `/baton`. A quoted command, or a command further down, is only text. */
export function parseCommand(comment: string): SlashCommand | { problem: string } | undefined {
  const [isCommand, word = '', rest = ''] = /^\s*\/baton(?![^\s])\s*(\S*)(.*)$/is.exec(comment) ?? [];
  if (!isCommand) return undefined;
  const verb = VERBS.find((each) => each === word.toLowerCase().replace(/[.:,!]$/, ''));
  if (verb) return { verb, rest: rest.replaceAll('\r\n', '\n').trim() };
  return {
    problem: `That is not a command. ${didYouMean(word.slice(0, 40), [...VERBS], `The commands are: ${VERBS.join(', ')}.`)}`,
  };
}

/** Whether a review is addressed to Baton: it requests changes, or it is submitted with a command as its text. */
export function isReviewForBaton({ state, body }: { state: string; body: string | null }): boolean {
  const isSubmitted = ['commented', 'approved'].includes(state.toLowerCase());
  return state.toLowerCase() === 'changes_requested' || (isSubmitted && parseCommand(body ?? '') !== undefined);
}

/** The first word of the first line, without the backticks that people put around names. */
export function argumentOf({ rest }: SlashCommand): string | undefined {
  return /^\S+/.exec(rest)?.[0].replace(/^`|`$/g, '');
}

/** All that follows the first word. */
export function textAfterArgument({ rest }: SlashCommand): string {
  return rest.replace(/^\S+\s*/, '');
}

/** The words that the command has no use for. */
export function unusedWords(command: SlashCommand): string {
  if (command.verb === 'run') return textAfterArgument(command);
  return ['cancel', 'status', 'fix', 'stop'].includes(command.verb) ? command.rest : '';
}
