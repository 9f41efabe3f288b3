/** Keeps a browser's display from sleeping. The lock ends whenever the page is hidden, and plain HTTP has none. */
export function stayAwake(): void {
  const request = (): void => void navigator.wakeLock?.request('screen').catch(() => undefined);
  document.addEventListener('visibilitychange', request);
  request();
}
