import type { Command, Strings } from '../types.js';
import type { JobLog } from './job-log.js';
import { parseCommand } from './parse-command.js';

/** Reads one step's output line by line, and acts on the workflow commands in it. */
export class CommandReader {
  /** A command that the runner refuses fails the step, whatever its exit code. */
  hasRefused = false;
  #resumeToken: string | undefined;

  readonly #handlers: Record<string, (command: Command) => void> = {
    'add-mask': ({ value }) => this.log.masks.add(value),
    'stop-commands': ({ value }) => this.#stop(value),
    'set-output': (command) => this.#store(command, this.step.outputs),
    'save-state': (command) => this.#store(command, this.step.state),
    error: ({ value, properties }) => this.log.annotate('error', value, properties),
    warning: ({ value, properties }) => this.log.annotate('warning', value, properties),
    notice: ({ value, properties }) => this.log.annotate('notice', value, properties),
    group: ({ value }) => this.log.write(`##[group]${value}`),
    endgroup: () => this.log.write('##[endgroup]'),
    // These two only change what a log with debugging switched on shows.
    debug: () => {},
    echo: () => {},
    'set-env': ({ name }) => this.#refuse(`The \`${name}\` command is disabled`),
    'add-path': ({ name }) => this.#refuse(`The \`${name}\` command is disabled`),
    'add-matcher': () => this.#refuse('The rig does not support problem matchers'),
    'remove-matcher': () => this.#refuse('The rig does not support problem matchers'),
  };

  constructor(
    private readonly log: JobLog,
    private readonly step: { outputs: Strings; state: Strings },
  ) {}

  read(line: string): void {
    if (this.#resumeToken !== undefined) {
      if (parseCommand(line, (name) => name === this.#resumeToken)) this.#resumeToken = undefined;
      this.log.write(line);
      return;
    }
    const command = parseCommand(line, (name) => this.#isCommand(name));
    if (command) {
      this.log.commands.push(command);
      this.#handlers[command.name]?.(command);
    } else {
      this.log.write(line);
    }
  }

  #isCommand(name: string): boolean {
    return Object.hasOwn(this.#handlers, name);
  }

  #stop(token: string): void {
    const name = token.toLowerCase();
    if (name === '' || name === 'pause-logging' || this.#isCommand(name)) {
      this.#refuse(`'${token}' cannot be the token of stop-commands`);
      return;
    }
    if (token.length > 6) this.log.masks.add(token);
    this.#resumeToken = name;
  }

  #store({ name, properties, value }: Command, target: Strings): void {
    this.log.annotate('warning', `The \`${name}\` command is deprecated and will be disabled soon`);
    if (properties.name) target[properties.name] = value;
    else this.#refuse(`Required field 'name' is missing in the \`${name}\` command`);
  }

  #refuse(reason: string): void {
    this.hasRefused = true;
    this.log.annotate('error', reason);
  }
}
