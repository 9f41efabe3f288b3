// The phone remote and the link for the room. Nothing listens on the network until one of them is asked for.
import { amended, type Address } from '../load/request.js';
import type { ShowHost } from '../show/show-host.js';
import { EVERYWHERE, urlOf } from './address.js';
import type { ShowServer } from './show-server.js';

const ROLES = { remote: 'remote', follow: 'follower' } as const;

export class Sharing {
  private running: { server: ShowServer; host: string; port: number } | undefined;
  private latest: Promise<void> = Promise.resolve();

  private address: Address = {};

  /** It holds from the next time that a link is turned on while both are off. */
  listenAt(address: Address = {}): void {
    this.address = amended(this.address, address);
  }

  /** Requests take their turns, so that two quick ones start one server. */
  set(showHost: ShowHost, link: keyof typeof ROLES, on: boolean): Promise<void> {
    const change = (): Promise<void> => this.change(showHost, link, on);
    return (this.latest = this.latest.then(change, change));
  }

  close(): void {
    this.running?.server.close();
    this.running = undefined;
  }

  private async change(showHost: ShowHost, link: keyof typeof ROLES, on: boolean): Promise<void> {
    let url: string | null = null;
    if (on) {
      const { server, host, port } = (this.running ??= await start(showHost, this.address));
      url = urlOf(host, port, server.grant(ROLES[link]));
    } else this.running?.server.revoke(ROLES[link]);
    const links = { ...showHost.appState.view.links, [link]: url };
    if (!links.remote && !links.follow) this.close();
    showHost.appState.update({ links });
  }
}

async function start(
  showHost: ShowHost,
  address: Address,
): Promise<{ server: ShowServer; host: string; port: number }> {
  const { ShowServer } = await import('./show-server.js');
  const host = address.host ?? showHost.appState.settings.value.remoteHost ?? EVERYWHERE;
  const server = new ShowServer(showHost, host);
  return { server, host, port: await server.listen(address.port) };
}
