import type { ReactNode } from 'react';
import { useConsole, type Overlay } from '../console-state.js';
import { KeySheet } from './KeySheet.js';
import './overlays.css';
import './browsing.css';
import { Overview } from './Overview.js';
import { Problems } from './Problems.js';
import { RemoteLinks } from './RemoteLinks.js';
import { ScreenChooser } from './ScreenChooser.js';
import { Search } from './Search.js';
import { Times } from './Times.js';

const OVERLAYS: Record<Overlay, ReactNode> = {
  search: <Search />,
  overview: <Overview />,
  keys: <KeySheet />,
  problems: <Problems />,
  remote: <RemoteLinks />,
  times: <Times />,
  screens: <ScreenChooser />,
};

export function Overlays(): ReactNode {
  const overlay = useConsole((state) => state.overlay);
  return overlay && OVERLAYS[overlay];
}
