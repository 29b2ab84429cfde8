/** Replaces the timer functions, so that `onIdle` is called once no timer is left. */
export function watchTimers(onIdle: () => void): { checkIdle(): void } {
  const { setTimeout, setInterval, clearTimeout } = self;
  const pending = new Set<number>();

  // The delay lets promises settle, and lets the browser report a rejection that nothing handled.
  const checkIdle = (): void => void setTimeout(() => pending.size === 0 && onIdle(), 20);

  function forget(id: number): void {
    if (pending.delete(id)) checkIdle();
  }

  const watched =
    (start: typeof setTimeout, repeats: boolean) =>
    (callback: (...values: unknown[]) => void, delay?: number, ...values: unknown[]): number => {
      const id = start(() => {
        if (!repeats) forget(id);
        callback(...values);
      }, delay);
      pending.add(id);
      return id;
    };

  function clear(id: number): void {
    clearTimeout(id);
    forget(id);
  }

  Object.assign(self, {
    setTimeout: watched(setTimeout, false),
    setInterval: watched(setInterval, true),
    clearTimeout: clear,
    clearInterval: clear,
  });
  return { checkIdle };
}
