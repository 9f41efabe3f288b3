// In a browser, a WebSocket stands in for the preload. It connects again by itself.
import type { Bridge, Notice } from '../../shared/show/protocol.js';

const RETRY_MS = 1000;
/** The server sends a pulse every 5 seconds. */
const SILENCE_MS = 12_000;

export interface SocketBridge extends Bridge {
  /** Connects anew, as the addresses have changed. */
  restart(): void;
}

/** `folders` are the secret paths to try, best first. */
export function socketBridge(folders: () => readonly string[], onOffline: () => void): SocketBridge {
  let socket: WebSocket | undefined;
  let listener: (notice: Notice) => void;
  let timer: number | undefined;
  let attempt = 0;

  const drop = (): void => {
    clearTimeout(timer);
    if (socket) socket.onmessage = socket.onclose = null;
    socket?.close();
  };
  const retry = (): void => {
    drop();
    onOffline();
    timer = window.setTimeout(connect, ++attempt % folders().length === 0 ? RETRY_MS : 0);
  };
  const expectPulse = (): void => {
    clearTimeout(timer);
    timer = window.setTimeout(retry, SILENCE_MS);
  };
  function connect(): void {
    const choices = folders();
    socket = new WebSocket(`ws://${location.host}${choices[attempt % choices.length]}show`);
    socket.onclose = retry;
    socket.onmessage = ({ data }) => {
      const notice = JSON.parse(String(data)) as Notice;
      attempt = -1;
      if (notice.type === 'revoked') drop();
      else expectPulse();
      listener(notice);
    };
    expectPulse();
  }

  return {
    listen(given) {
      listener = given;
      connect();
    },
    send(envelope) {
      const data = JSON.stringify(envelope);
      const current = socket;
      if (current?.readyState === WebSocket.CONNECTING) current.addEventListener('open', () => current.send(data));
      else if (current?.readyState === WebSocket.OPEN) current.send(data);
      else listener({ type: 'reply', id: envelope.id, error: 'The show cannot be reached.' });
    },
    restart() {
      drop();
      attempt = 0;
      connect();
    },
  };
}
