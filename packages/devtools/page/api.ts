// Talks to the app. Polling needs no reconnecting: after a restart, the next request simply succeeds.
import { useEffect, useState } from 'preact/hooks';

/** An app that is stopped in a debugger takes the connection and never answers. */
const PATIENCE_MS = 2000;

const token = new URLSearchParams(location.search).get('token') ?? '';
const changes = new EventTarget();

export function call(
  path: string,
  init: RequestInit,
  headers: Record<string, string> = {},
): Promise<Response> {
  return fetch(`/api/${path}`, { ...init, headers: { ...headers, authorization: `Bearer ${token}` } });
}

/** Changes something in the app, and refreshes all that the page shows. `report` gets the error, or undefined. */
export async function send(
  method: 'PUT' | 'DELETE',
  path: string,
  body: object | undefined,
  report: (error: string | undefined) => void,
): Promise<void> {
  const overdue = setTimeout(
    report,
    PATIENCE_MS,
    'The app does not answer. It may still do this when it goes on.',
  );
  try {
    const response = await call(path, { method, body: body && JSON.stringify(body) });
    changes.dispatchEvent(new Event('change'));
    report(response.ok ? undefined : ((await response.json()) as { error: string }).error);
  } catch {
    report('The app is not running. Start it, and try again.');
  } finally {
    clearTimeout(overdue);
  }
}

export interface Polled<T> {
  /** The latest good answer. It stays through failures, and through a change of path until the next answer. */
  data?: T;
  /** The path that `data` answers. */
  path?: string;
  /** The HTTP status of the latest failure; 0 if the app did not answer, or is overdue. */
  failure?: number | undefined;
}

/** Asks at once, and again `intervalMs` after each answer while the page is visible. With no path it rests. */
export function usePolled<T>(path: string | undefined, intervalMs: number): Polled<T> {
  const [polled, setPolled] = useState<Polled<T>>({});

  useEffect(() => {
    if (path === undefined) return undefined;
    let timer: number | undefined;
    let request: AbortController | undefined;
    let etag: string | null = null;
    const setFailure = (failure: number | undefined): void =>
      setPolled((last) => (last.failure === failure ? last : { ...last, failure }));

    function stop(): void {
      clearTimeout(timer);
      request?.abort();
    }

    async function poll(): Promise<void> {
      stop();
      const { signal } = (request = new AbortController());
      timer = setTimeout(setFailure, PATIENCE_MS, 0);
      try {
        const response = await call(path!, { signal }, etag === null ? {} : { 'if-none-match': etag });
        const data = response.ok ? ((await response.json()) as T) : undefined;
        if (signal.aborted) return;
        if (response.ok) setPolled({ data, path });
        else setFailure(response.status === 304 ? undefined : response.status);
        etag = response.headers.get('etag');
      } catch {
        if (signal.aborted) return;
        setFailure(0);
      }
      clearTimeout(timer);
      if (!document.hidden) timer = setTimeout(poll, intervalMs);
    }

    void poll();
    changes.addEventListener('change', poll);
    document.addEventListener('visibilitychange', poll);
    return () => {
      stop();
      changes.removeEventListener('change', poll);
      document.removeEventListener('visibilitychange', poll);
    };
  }, [path, intervalMs]);

  return polled;
}
