import type { ReactNode } from 'react';
import type { ExportedChapter } from '../../shared/export/exported-deck.js';
import { Blocks, type LinkHandling } from '../slide/index.js';

/** A chapter's private docstreams. One that is more than plain notes says what it is. */
export function Notes({
  chapter: { notes, assets },
  ...links
}: { chapter: ExportedChapter } & LinkHandling): ReactNode {
  return notes.map(({ name, blocks }) => (
    <div key={name} className="notes">
      {!/^notes?$/i.test(name) && <p className="notes-name">{name}</p>}
      <Blocks blocks={blocks} assets={assets} {...links} />
    </div>
  ));
}
