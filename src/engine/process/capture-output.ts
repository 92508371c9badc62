import { gapMarker } from '../../support/text.js';

/** Holds the head and tail of a stream, in bounded memory however much is written. */
export class Capture {
  readonly #headLimit: number;
  readonly #tailLimit: number;
  #head = '';
  /** The tail is the end of `#older + #newer`. Swapping two strings avoids copying the tail on every write. */
  #older = '';
  #newer = '';
  #written = 0;

  constructor(limit: number) {
    this.#headLimit = Math.floor(limit / 4);
    this.#tailLimit = limit - this.#headLimit;
  }

  write(text: string): void {
    const room = this.#headLimit - this.#head.length;
    this.#written += text.length;
    this.#head += text.slice(0, room);
    this.#newer += text.slice(room);
    if (this.#newer.length >= this.#tailLimit) [this.#older, this.#newer] = [this.#newer, ''];
  }

  get text(): string {
    const tail = (this.#older + this.#newer).slice(-this.#tailLimit);
    const dropped = this.#written - this.#head.length - tail.length;
    return this.#head + gapMarker(dropped) + tail;
  }
}
