import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { useMirror } from './connection.js';
import './page.css';
import { Recover } from './Recover.js';

function Connected({ children }: { children: ReactNode }): ReactNode {
  const line = useMirror(({ line }) => line);
  const view = useMirror((mirror) => mirror.view);
  if (line === 'revoked') return <p className="line-ended">This link has been turned off.</p>;
  return view && <Recover attempt={view}>{children}</Recover>;
}

/** Draws the page from its first view on. */
export function mount(page: ReactNode): void {
  const root = document.getElementById('root');
  if (root) createRoot(root).render(<Connected>{page}</Connected>);
}
