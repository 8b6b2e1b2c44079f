// A request's headers and bodies as they are kept: core's live view while it is open, and a masked copy afterwards.
import { sanitize } from '@dendrolog/core';
import { captureDetails, type RequestDetails, type RequestEvent } from '@dendrolog/core/http';
import type { ExchangeData } from './shared/protocol.js';
import { exchangeText } from './shared/search.js';
import { sizeOf } from './size.js';

const MAX_BODY_BYTES = 16 * 1024;

export class Exchange {
  /** Until the request ends. */
  #live: RequestDetails | undefined;
  /** As JSON, for the reasons that a line is. */
  #json = '{}';
  #wasEventStream = false;

  /** Call it while the request's start is being published. */
  constructor(event: RequestEvent) {
    this.#live = captureDetails(event, { maxBytes: MAX_BODY_BYTES });
    this.#copy();
  }

  /** Core does not say when a body grows, so an open request counts as if both were full. */
  get bytes(): number {
    return sizeOf(this.#json) + (this.#live === undefined ? 0 : 2 * MAX_BODY_BYTES);
  }

  get isEventStream(): boolean {
    const type = this.#live?.responseHeaders?.['content-type'];
    return this.#wasEventStream || /^\s*text\/event-stream/i.test(String(type));
  }

  end(): void {
    this.#wasEventStream = this.isEventStream;
    this.#copy();
    this.#live = undefined;
  }

  has(word: RegExp): boolean {
    // The second look is for a value that a later rule has masked.
    return (this.#live !== undefined || word.test(this.#json)) && word.test(exchangeText(this.data()));
  }

  data(): ExchangeData {
    const { parts, requestText, ...facts } = this.#live ? read(this.#live) : (JSON.parse(this.#json) as Kept);
    // Masked again, because the app may have called setRedaction since. The text cannot be, so it goes if it is outdated.
    const masked: Kept['parts'] = sanitize(parts ?? {});
    const isCurrent = JSON.stringify(masked.requestBody) === JSON.stringify(parts?.requestBody);
    return { ...facts, ...masked, requestText: isCurrent ? requestText : undefined };
  }

  #copy(): void {
    if (this.#live !== undefined) this.#json = JSON.stringify(read(this.#live));
  }
}

type Parts = 'requestHeaders' | 'responseHeaders' | 'requestBody' | 'responseBody';
type Kept = Omit<ExchangeData, Parts> & { parts?: Pick<ExchangeData, Parts> };

function read({ secure, requestHeaders, responseHeaders, requestBody, responseBody }: RequestDetails): Kept {
  return {
    parts: {
      requestHeaders,
      responseHeaders,
      requestBody: requestBody?.value,
      responseBody: responseBody?.value,
    },
    requestText: requestBody?.truncated === false ? requestBody.text : undefined,
    requestBytes: requestBody?.bytes,
    secure,
  };
}
