// What came in and what went out, side by side.
import type { ComponentChildren } from 'preact';
import { useState } from 'preact/hooks';
import type { Detail, HeaderData } from '../../src/shared/protocol.js';
import { queryOf } from '../../src/shared/wording.js';
import { count, headerPairs, size } from '../format.js';
import { Icon } from '../parts.js';
import { lacksBody } from './as-curl.js';
import { Fields } from './fields.js';

export function Exchange({ detail }: { detail: Detail }) {
  const { url = '', open, requestHeaders, responseHeaders, requestBody, responseBody, bytes } = detail;
  const query = queryOf(url);
  return (
    <div class="exchange">
      <Side icon="in" title="Request" headers={requestHeaders} bytes={detail.requestBytes}>
        {query.length > 0 && (
          <Pairs
            label={count(query.length, 'query parameter')}
            pairs={query}
            startsOpen={query.length <= 4}
          />
        )}
        <Body body={requestBody}>{lacksBody(detail) && 'Its body has not arrived.'}</Body>
      </Side>
      <Side icon="out" title="Response" headers={responseHeaders} bytes={bytes}>
        <Body body={responseBody}>
          {open && responseHeaders === undefined && 'None yet.'}
          {!open && detail.status === undefined && 'None was sent.'}
        </Body>
      </Side>
    </div>
  );
}

interface SideProps {
  icon: 'in' | 'out';
  title: string;
  headers: HeaderData | undefined;
  bytes: number | undefined;
  children: ComponentChildren;
}

function Side({ icon, title, headers = {}, bytes, children }: SideProps) {
  const pairs = headerPairs(headers);
  const type = headers['content-type'] && String(headers['content-type']).split(';')[0];
  return (
    <div class="side" role="group" aria-label={icon === 'in' ? 'What came in' : 'What went out'}>
      <h3>
        <Icon name={icon} />
        {title} <span class="quiet">{[type, bytes && size(bytes)].filter(Boolean).join(', ')}</span>
      </h3>
      {pairs.length > 0 && <Pairs label={count(pairs.length, 'header')} pairs={pairs} startsOpen={false} />}
      {children}
    </div>
  );
}

function Pairs({
  label,
  pairs,
  startsOpen,
}: {
  label: string;
  pairs: [string, string][];
  startsOpen: boolean;
}) {
  const [open, setOpen] = useState(startsOpen);
  return (
    <details class="pairs" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        {label}
      </summary>
      {open && (
        <ul class="fields">
          {pairs.map(([name, value]) => (
            <li class="field">
              <span class="key">{name}</span> <span>{value}</span>
            </li>
          ))}
        </ul>
      )}
    </details>
  );
}

const SHORT_TEXT = 240;
const FEW_FIELDS = 6;

/** The start of a body, and the rest on demand. The children say why there is none. */
function Body({ body, children }: { body: unknown; children: ComponentChildren }) {
  const [whole, setWhole] = useState(false);
  if (body === undefined) return <p class="quiet">{children}</p>;
  const entries = typeof body === 'object' && body !== null ? Object.entries(body) : [];
  const text = typeof body === 'string' ? body : JSON.stringify(body);
  const start = text.slice(0, SHORT_TEXT).split('\n', 4).join('\n');
  const rest = entries.length > 0 ? entries.length - FEW_FIELDS : text.length - start.length;
  return (
    <div class="payload">
      {entries.length > 0 ? (
        <Fields fields={whole ? (body as object) : Object.fromEntries(entries.slice(0, FEW_FIELDS))} />
      ) : (
        <pre>{whole ? text : start}</pre>
      )}
      {rest > 0 && (
        <button class="link" aria-expanded={whole} onClick={() => setWhole(!whole)}>
          {whole
            ? 'Show less'
            : `Show ${rest.toLocaleString('en')} more${entries.length > 0 ? '' : ' characters'}`}
        </button>
      )}
    </div>
  );
}
