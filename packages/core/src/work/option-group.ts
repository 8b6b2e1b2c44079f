import { checkOptions, validateOptions, type OptionTable } from '../kernel/index.js';

/** `validateOptions` for options that are nested under `group`, so that an error names one as `access.sample`. */
export function validateGroup(options: object, table: OptionTable, place: string, group: string): void {
  checkOptions(options, Object.keys(table), `${place}: ${group}`);
  for (const [key, option] of Object.entries(table)) {
    const name = `${group}.${key}`;
    validateOptions({ [name]: (options as Record<string, unknown>)[key] }, { [name]: option }, place);
  }
}
