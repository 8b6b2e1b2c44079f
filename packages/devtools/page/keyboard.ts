// Shortcuts, and where the focus goes.
import { useLayoutEffect, useRef } from 'preact/hooks';

/** Single-key shortcuts, by their names in lower case. They give way to typing, and to the browser's own. */
export function useKeys(actions: Record<string, () => unknown>, enabled = true): void {
  const latest = useRef(actions);
  latest.current = enabled ? actions : {};
  useLayoutEffect(() => {
    function onKeyDown(event: KeyboardEvent): void {
      const action = latest.current[event.key.toLowerCase()];
      const isTyping = event.target instanceof HTMLInputElement && !event.key.startsWith('Page');
      if (action === undefined || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
      event.preventDefault();
      action();
    }
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}

export function isShown(element: Element): boolean {
  return element.isConnected && getComputedStyle(element).visibility === 'visible';
}

/** The pane that is being read: the open request if there is one, or else the view. */
export function frontPane(): HTMLElement | undefined {
  return [...document.querySelectorAll<HTMLElement>('.pane')].findLast(isShown);
}

export function turnPage(by: number): void {
  const pane = frontPane();
  pane?.scrollBy(0, by * pane.clientHeight * 0.85);
}

/** Focuses the element `by` places from the one at `from`, or else the first. Returns its index. */
export function moveFocus(elements: HTMLElement[], from: number, by: number): number {
  const to = from < 0 ? 0 : from + by;
  elements[to]?.focus();
  return to;
}

/** When the focused element is removed or hidden, the focus goes to the pane in front, and not back to the start. */
export function useFocusKeeper(): void {
  useLayoutEffect(() => {
    let last: Element | undefined;
    const remember = (event: Event): unknown => (last = event.target as Element);
    const observer = new MutationObserver(() => {
      if (last === undefined || !isShown(last)) frontPane()?.focus({ preventScroll: true });
    });
    addEventListener('focusin', remember);
    observer.observe(document.body, { subtree: true, childList: true, attributeFilter: ['class'] });
    frontPane()?.focus();
    return () => {
      removeEventListener('focusin', remember);
      observer.disconnect();
    };
  }, []);
}
