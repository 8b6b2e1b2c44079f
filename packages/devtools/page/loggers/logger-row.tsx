import { useState } from 'preact/hooks';
import type { LevelOverride, LoggerCount, TreeData } from '../../src/shared/protocol.js';
import { shortName } from '../../src/shared/handler-name.js';
import { classes, LEVELS } from '../format.js';
import { Icon } from '../parts.js';
import { LoggerDetail } from './logger-detail.js';

/** A logger, and its place in the tree. */
export interface Branch {
  name: string;
  node: TreeData;
  /** For each ancestor below the root, and then for itself: whether a sibling follows. */
  hasNext: boolean[];
  /** The effective level of the nearest logger above. */
  parentLevel: string | undefined;
}

interface LoggerRowProps {
  branch: Branch;
  count: LoggerCount | undefined;
  override: LevelOverride | undefined;
  /** Null puts back what was there. */
  onLevel(level: string | null): void;
  onShowLines(): void;
}

export function LoggerRow({ branch, count, override, onLevel, onShowLines }: LoggerRowProps) {
  const { name, node, hasNext } = branch;
  const [open, setOpen] = useState(false);
  const handlers = node.handlers ?? [];
  return (
    <div class={classes('branch', override && 'changed', open && 'open')} role="group" aria-label={name}>
      <div class="cells">
        <button
          class={classes('name', node.placeholder && 'quiet')}
          title={name}
          aria-expanded={open}
          onClick={() => setOpen(!open)}
        >
          {hasNext.map((next, depth) => (
            <span class={classes('guide', next && 'through', depth === hasNext.length - 1 && 'elbow')} />
          ))}
          <span class="label">{name.slice(name.lastIndexOf('.') + 1)}</span>
          <Icon name="chevron" />
        </button>
        <LevelControl branch={branch} override={override} onLevel={onLevel} />
        <span class="handlers">
          {node.disabled && <span class="tag warn">disabled</span>}
          {node.propagate === false && <span class="tag">does not propagate</span>}
          {handlers.map((handler) => (
            <span class="handler" title={handler.description}>
              {shortName(handler)}
              {handler.name === 'default' && <span class="quiet"> default</span>}
              {handler.level !== 'NOTSET' && <span class="quiet"> {handler.level}+</span>}
            </span>
          ))}
        </span>
        {count === undefined ? (
          <span />
        ) : (
          <button class="number" title={`Show the lines of ${name}`} onClick={onShowLines}>
            {count.records.toLocaleString('en')}
          </button>
        )}
        <span class="number quiet">{count?.unwritten ? count.unwritten.toLocaleString('en') : ''}</span>
      </div>
      {node.rules?.map((rule) => (
        <p class="rule">
          <span class="tag good">level rule</span> {rule}
        </p>
      ))}
      {open && <LoggerDetail name={name} node={node} />}
    </div>
  );
}

function LevelControl({
  branch,
  override,
  onLevel,
}: Pick<LoggerRowProps, 'branch' | 'override' | 'onLevel'>) {
  const { name, node, parentLevel } = branch;
  const { level = 'NOTSET', effectiveLevel = parentLevel, levelSource } = node;
  const isRoot = parentLevel === undefined;
  // The root always has a level. Until someone sets it, it is a default that an app's own default beats.
  const isOwn = isRoot ? levelSource !== 'root default' : level !== 'NOTSET';
  const choices = new Set(['NOTSET', ...Object.keys(LEVELS), 'SILENT', level]);

  function labelOf(choice: string): string {
    if (choice === level && !isOwn) {
      if (levelSource === 'debug mode') return `${effectiveLevel}, debug mode`;
      return `${effectiveLevel}, ${effectiveLevel === parentLevel ? 'inherited' : 'by default'}`;
    }
    return choice !== 'NOTSET' ? choice : isRoot ? 'Every level' : 'No level of its own';
  }

  return (
    <span class="control">
      <select
        aria-label={`Level of ${name}`}
        class={classes(isOwn ? 'own' : 'unset', override && 'set')}
        value={level}
        onChange={(event) => onLevel(event.currentTarget.value)}
      >
        {[...choices].map((choice) => (
          <option key={choice} value={choice}>
            {labelOf(choice)}
          </option>
        ))}
      </select>
      {override !== undefined && (
        <button
          class="square"
          aria-label={`Put back the level of ${name}`}
          title={override.was === 'NOTSET' ? 'Put back: no level of its own' : `Put back: ${override.was}`}
          onClick={(event) => {
            // The button is about to go.
            event.currentTarget.parentElement!.querySelector('select')!.focus();
            onLevel(null);
          }}
        >
          <Icon name="undo" />
        </button>
      )}
    </span>
  );
}
