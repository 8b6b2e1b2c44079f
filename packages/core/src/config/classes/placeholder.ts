import { Handler } from '../../handlers/index.js';

/** Takes the place of a user's handler, formatter or filter while a config is only being checked. */
export class Placeholder extends Handler {
  readonly #label: string;

  constructor(label: string) {
    super();
    this.#label = label;
  }

  emit(): void {}

  filter(): boolean {
    return true;
  }

  override describe(): string {
    return this.#label;
  }
}
