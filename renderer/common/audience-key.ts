// In a browser, the audience's link only follows. The console leaves a key in the presenter's own browser,
// with which an audience page there may also give commands. The key opens no notes.

const ITEM = 'lectern-audience-key';

/** A browser may refuse storage. The page then follows, like any other. */
function storage(): Storage | undefined {
  try {
    return localStorage;
  } catch {
    return undefined;
  }
}

export const leaveAudienceKey = (key: string): void => storage()?.setItem(ITEM, key);

export function audienceFolders(): string[] {
  const key = storage()?.getItem(ITEM);
  return key ? [`/${key}/`, location.pathname] : [location.pathname];
}

export function onAudienceKey(listener: () => void): void {
  window.addEventListener('storage', ({ key }) => key === ITEM && listener());
}
