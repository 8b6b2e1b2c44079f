import { useEffect, useState } from 'preact/hooks';
import { useKeys } from '../keyboard.js';

const FEEDBACK_MS = 1500;

/** Copies `text()` on `key`. `copy` is undefined while there is no text. */
export function useCopy(key: string, hasKey: boolean, text: (() => string) | undefined) {
  const [feedback, setFeedback] = useState<string>();
  const [wasUsed, setWasUsed] = useState(false);
  const copy =
    text &&
    ((): void => {
      setWasUsed(true);
      navigator.clipboard.writeText(text()).then(
        () => setFeedback('Copied'),
        () => setFeedback('Allow the clipboard first'),
      );
    });
  useKeys({ [key]: () => copy?.() }, hasKey);
  useEffect(() => {
    const timer = setTimeout(() => setFeedback(undefined), FEEDBACK_MS);
    return () => clearTimeout(timer);
  }, [feedback]);
  return { copy, feedback, wasUsed };
}
