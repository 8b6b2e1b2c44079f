import {
  MATCH_OPTIONS,
  MatchFilter,
  NameFilter,
  RATE_LIMIT_OPTIONS,
  RateLimitFilter,
} from '../../handlers/index.js';
import type { MatchFilterOptions, RateLimitFilterOptions } from '../../handlers/index.js';
import type { Filter } from '../../kernel/index.js';
import { keysOf, loggerName, parser, text } from '../parsers.js';
import { configClass, type ConfigClass } from './class.js';

const message = parser<string | RegExp>({ type: 'string' }, (value, place) =>
  value instanceof RegExp ? value : text(value, place),
);

/** The first is the class of a filter that names none. */
export const FILTERS: ConfigClass<Filter>[] = [
  configClass({
    names: ['NameFilter', 'logging.Filter'],
    made: NameFilter,
    keys: { name: loggerName },
    create: ({ name }) => new NameFilter(name),
  }),
  configClass({
    names: ['MatchFilter'],
    made: MatchFilter,
    keys: keysOf(MATCH_OPTIONS, { name: loggerName, message }),
    create(settings, { place }) {
      const { name, level, message, fields = {}, exclude } = settings;
      // A value left empty by mistake would silence the logger.
      if (exclude && !name && !level && !message && Object.keys(fields).length === 0) {
        return place.fail('It would drop every record. Give a name, level, message or fields to exclude.');
      }
      return new MatchFilter(settings as MatchFilterOptions);
    },
  }),
  configClass({
    names: ['RateLimitFilter'],
    made: RateLimitFilter,
    keys: keysOf(RATE_LIMIT_OPTIONS),
    create: (settings) => new RateLimitFilter(settings as RateLimitFilterOptions),
  }),
];
