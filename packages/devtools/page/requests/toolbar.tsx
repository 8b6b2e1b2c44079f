import { useContext, useLayoutEffect, useRef } from 'preact/hooks';
import { STATUSES, type Filters } from '../../src/shared/search.js';
import { LEVELS } from '../format.js';
import { isShown, useKeys } from '../keyboard.js';
import { Icon } from '../parts.js';
import { CLOSED, NavigationContext } from '../place.js';

interface ToolbarProps {
  /** The loggers that have logged. */
  loggers: string[];
  paused: boolean;
  onPause(): void;
  onClear(): void;
  /** Enter or the down arrow in the search box, or Escape once it is empty. */
  onLeaveSearch(): void;
}

export function Toolbar({ loggers, paused, onPause, onClear, onLeaveSearch }: ToolbarProps) {
  const { place, go } = useContext(NavigationContext);
  const { filters } = place;
  const onFilter = (next: Filters): void => go({ filters: next }, true);
  const search = useRef<HTMLInputElement>(null);

  // The box may be behind the loggers, or in a narrow window behind a request, and can take the focus only once it shows.
  const wantsFocus = useRef(false);
  function focusSearch(): void {
    wantsFocus.current = !isShown(search.current!);
    if (wantsFocus.current) go({ view: 'requests', ...CLOSED });
    else search.current!.select();
  }
  useLayoutEffect(() => {
    if (wantsFocus.current) queueMicrotask(focusSearch);
  }, [place]);
  useKeys({ '/': focusSearch, p: onPause });

  function onSearchKey(event: KeyboardEvent): void {
    if (!['Enter', 'ArrowDown', filters.text === '' && 'Escape'].includes(event.key)) return;
    event.preventDefault();
    onLeaveSearch();
  }

  const select = (name: keyof Filters, options: [string, string][]) => (
    <select
      aria-label={`Filter by ${name}`}
      class={filters[name] === '' ? 'unset' : 'set'}
      value={filters[name]}
      onChange={(event) => onFilter({ ...filters, [name]: event.currentTarget.value })}
    >
      <option value="">Any {name}</option>
      {options.map(([value, label]) => (
        <option value={value}>{label}</option>
      ))}
    </select>
  );

  // A logger stands for its descendants too, so each ancestor is a choice.
  const names = new Set([...loggers, filters.logger].flatMap(withAncestors).filter(Boolean).sort());
  return (
    <div class="toolbar">
      <label class="search">
        <Icon name="search" />
        <input
          ref={search}
          type="search"
          aria-label="Filter by text"
          placeholder="Filter"
          spellcheck={false}
          value={filters.text}
          onInput={(event) => onFilter({ ...filters, text: event.currentTarget.value })}
          onKeyDown={onSearchKey}
        />
      </label>
      <div class="menus">
        {select(
          'status',
          [...STATUSES].map(([value, { label }]) => [value, label]),
        )}
        {select(
          'level',
          Object.entries(LEVELS).map(([name, level]) => [String(level), `${name}+`]),
        )}
        {select(
          'logger',
          [...names].map((name) => [name, name]),
        )}
      </div>
      <button
        class="square"
        aria-label="Pause"
        aria-pressed={paused}
        title={paused ? 'Resume (P)' : 'Pause (P)'}
        onClick={onPause}
      >
        <Icon name={paused ? 'play' : 'pause'} />
      </button>
      <button class="square" aria-label="Clear" title="Clear" onClick={onClear}>
        <Icon name="clear" />
      </button>
    </div>
  );
}

function withAncestors(name: string): string[] {
  return name.split('.').map((_, index, parts) => parts.slice(0, index + 1).join('.'));
}
