// A deck is a document from a stranger. These rules hold for every window, whoever creates it.
import { app, shell, type OnBeforeRequestListenerDetails, type WebPreferences } from 'electron';

export const CONFINED: WebPreferences = {
  sandbox: true,
  contextIsolation: true,
  nodeIntegration: false,
  // Its dictionaries come from the network.
  spellcheck: false,
};

const OUTSIDE = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*', 'file:///*'];

/** Only the audience window may hold a frame, and it is given a page's address only once the user has allowed that. */
function isOfEmbeddedPage(request: OnBeforeRequestListenerDetails): boolean {
  try {
    return !request.url.startsWith('file:') && (request.resourceType === 'subFrame' || Boolean(request.frame?.parent));
  } catch {
    // The frame went with its slide.
    return false;
  }
}

export function confineWindows(): void {
  app.on('session-created', (session) => {
    session.setPermissionRequestHandler((_contents, _permission, decide) => decide(false));
    session.setPermissionCheckHandler(() => false);
    session.setSpellCheckerLanguages([]);
    session.webRequest.onBeforeRequest({ urls: OUTSIDE }, (request, decide) =>
      decide({ cancel: !isOfEmbeddedPage(request) }),
    );
    session.on('will-download', (event) => event.preventDefault());
  });
  app.on('web-contents-created', (_, contents) => {
    contents.setWindowOpenHandler(() => ({ action: 'deny' }));
    contents.on('will-navigate', (event) => event.preventDefault());
    contents.on('will-attach-webview', (event) => event.preventDefault());
  });
}

export async function openLink(url: string): Promise<void> {
  const { protocol, href } = new URL(url);
  if (!['http:', 'https:', 'mailto:'].includes(protocol)) throw new Error('Only web and mail links are opened.');
  await shell.openExternal(href);
}
