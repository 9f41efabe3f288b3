import { messageFor } from '../../shared/show/protocol.js';
import { connect, desktop, send } from '../common/connection.js';
import { listenToKeys } from '../common/keyboard.js';
import { mount } from '../common/mount.js';
import { Audience } from './Audience.js';
import { currentView } from './view.js';

connect('audience');
listenToKeys({
  bindings: () => currentView()?.bindings,
  perform(action) {
    if (action === 'present' && !desktop) document.documentElement.requestFullscreen().catch(() => undefined);
    else send(messageFor(action));
  },
});
// An embedded page from the deck's folder passes a clicker's keys on. The app itself takes them before any page does.
window.addEventListener('message', ({ data, origin }: MessageEvent<{ lecternKey?: unknown } | null>) => {
  const key = data?.lecternKey;
  // Only a real key counts, so that the page cannot turn slides by itself.
  if (desktop || !navigator.userActivation.isActive || !/^http:\/\/\w+\.localhost:/.test(origin)) return;
  if (key === 'PageDown' || key === 'PageUp') window.dispatchEvent(new KeyboardEvent('keydown', { key }));
});
mount(<Audience />);
