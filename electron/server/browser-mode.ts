// A show with no app around it: the console and the audience are pages in a browser.
import type { Diagnostic } from '../../shared/diagnostics.js';
import type { ServeRequest } from '../load/request.js';
import { Hub } from '../show/show-host.js';
import { lecternHome } from '../system/home.js';
import { LOOPBACK, urlOf } from './address.js';
import { Sharing } from './sharing.js';
import { ShowServer } from './show-server.js';

export interface Serving {
  readonly diagnostics: readonly Diagnostic[];
  /** Absent if the deck cannot be presented. */
  readonly urls?: { readonly audience: string; readonly speaker: string };
  close(): Promise<void>;
}

export async function startServing(request: ServeRequest, home = lecternHome()): Promise<Serving> {
  const { host = LOOPBACK } = request;
  const sharing = new Sharing();
  const hub: Hub = new Hub(home, { share: (link, on) => sharing.set(hub, link, on) });
  const server = new ShowServer(hub, host);
  const close = (): Promise<void> => {
    server.close();
    sharing.close();
    return hub.close();
  };

  const { failure, diagnostics } = await hub.open(request);
  if (failure) return { diagnostics: [failure], close };
  const port = await server.listen(request.port).catch((error: NodeJS.ErrnoException) => {
    const cause = error.code === 'EADDRINUSE' ? 'it is in use; name another with --port' : error.message;
    throw new Error(`cannot listen on port ${request.port ?? 0} of ${host}: ${cause}`);
  });
  // The printed audience link only follows. The console hands its own browser the key that lets keys work there.
  const [follow, stageKey, speaker] = [server.grant('follower'), server.grant('audience'), server.grant('speaker')];
  hub.desk.update({ audienceLink: { url: `/${follow}/`, stageKey } });
  return { diagnostics, urls: { audience: urlOf(host, port, follow), speaker: urlOf(host, port, speaker) }, close };
}
