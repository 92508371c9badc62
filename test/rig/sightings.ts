import { EventEmitter, once } from 'node:events';

/** A growing list in which a test can wait for an item, whether it has come already or not. */
export class Sightings<Item> {
  readonly items: Item[] = [];
  readonly #changes = new EventEmitter().setMaxListeners(0);
  #isClosed = false;

  add(item: Item): void {
    this.items.push(item);
    this.#changes.emit('change');
  }

  /** Nothing more will come. */
  close(): void {
    this.#isClosed = true;
    this.#changes.emit('change');
  }

  /** Undefined if the list closes without a match. */
  async first(isWanted: (item: Item) => boolean): Promise<Item | undefined> {
    for (let index = 0; ; index++) {
      while (index === this.items.length) {
        if (this.#isClosed) return undefined;
        await once(this.#changes, 'change');
      }
      const item = this.items[index] as Item;
      if (isWanted(item)) return item;
    }
  }
}
