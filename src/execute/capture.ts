/** Holds the head and tail of a stream, in bounded memory however much is written. */
export class Capture {
  readonly #headLimit: number;
  readonly #tailLimit: number;
  #head = '';
  #tail = '';
  #dropped = 0;

  constructor(limit: number) {
    this.#headLimit = Math.floor(limit / 4);
    this.#tailLimit = limit - this.#headLimit;
  }

  write(text: string): void {
    const room = this.#headLimit - this.#head.length;
    this.#head += text.slice(0, room);
    const tail = this.#tail + text.slice(room);
    this.#tail = tail.slice(-this.#tailLimit);
    this.#dropped += tail.length - this.#tail.length;
  }

  get text(): string {
    const gap = this.#dropped > 0 ? `\n[... ${this.#dropped} characters left out ...]\n` : '';
    return this.#head + gap + this.#tail;
  }
}
