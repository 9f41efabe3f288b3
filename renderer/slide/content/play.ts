/** Starts a medium. Returns what pauses it. */
export function play(player: HTMLMediaElement, muted = false): () => void {
  player.muted = muted;
  // A browser that has had no click yet lets a medium start only without sound.
  player.play().catch((error: unknown) => {
    if (!(error instanceof DOMException && error.name === 'NotAllowedError')) return;
    player.muted = true;
    player.play().catch(() => undefined);
  });
  return () => player.pause();
}
