// All that a sandboxed page gets of the system. It must stay one file, with nothing but types from others.
import { contextBridge, ipcRenderer, webUtils } from 'electron';
import type { Channel, DesktopBridge, Notice } from '../shared/show/protocol.js';

const bridge: DesktopBridge = {
  listen(listener) {
    ipcRenderer.on('lectern:notice' satisfies Channel, (_, notice: Notice) => listener(notice));
    ipcRenderer.send('lectern:connect' satisfies Channel);
  },
  send: (envelope) => ipcRenderer.send('lectern:envelope' satisfies Channel, envelope),
  // Before Electron 29 there is no webUtils, and a file knows its own path.
  pathOf: (file) => (webUtils ? webUtils.getPathForFile(file as File) : (file as { path: string }).path),
};

contextBridge.exposeInMainWorld('lecternBridge', bridge);
