// Fields that unfold. What is folded is not rendered, so a large value costs nothing until it is opened.
import { useState } from 'preact/hooks';
import { shorten } from '../../src/shared/wording.js';
import { Icon } from '../parts.js';

const PREVIEW_LENGTH = 80;
const LONG_STRING = 400;

export function Fields({ fields }: { fields: object }) {
  const entries = Object.entries(fields);
  if (entries.length === 0) return null;
  return (
    <ul class="fields">
      {entries.map(([name, value]) => (
        <li key={name}>
          <Field name={name} value={value} />
        </li>
      ))}
    </ul>
  );
}

function Field({ name, value }: { name: string; value: unknown }) {
  const [open, setOpen] = useState(false);
  const isNested = typeof value === 'object' && value !== null && Object.keys(value).length > 0;
  const isLong = typeof value === 'string' && (value.length > LONG_STRING || value.includes('\n'));
  if (!isNested && !isLong) {
    return (
      <div class="field">
        <span class="key">{name}</span> <span class={`value ${typeof value}`}>{JSON.stringify(value)}</span>
      </div>
    );
  }
  return (
    <details onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary class="field">
        <Icon name="chevron" />
        <span class="key">{name}</span>{' '}
        {!open && <span class="preview">{shorten(JSON.stringify(value), PREVIEW_LENGTH)}</span>}
      </summary>
      {open && (isNested ? <Fields fields={value} /> : <pre class="value string">{value as string}</pre>)}
    </details>
  );
}
