import type { ReactNode } from 'react';
import type { SiteDocument } from '../../../shared/export/drawing.js';
import { titleOf } from '../../../shared/export/exported-deck.js';
import { pathTo } from '../../../shared/stream/outline.js';
import { childrenOf, hrefIn, sectionsOf } from './outline.js';

/** So many neighbours are listed on each side. With all of them on each page, a site would grow with the square. */
const NEIGHBOURS = 20;

interface TreeProps {
  readonly document: SiteDocument;
  readonly parent: number;
  /** With a current chapter, only the branch that leads to it is open. */
  readonly current?: number;
}

/** The chapters below one, as nested lists of links. */
export function Tree({ document, parent, current }: TreeProps): ReactNode {
  const all = childrenOf(document.deck, parent);
  const line = current === undefined ? undefined : pathTo(document.deck.chapters, current);
  const first = Math.max(all.findIndex((each) => line?.includes(each)) - NEIGHBOURS, 0);
  const shown = line ? all.slice(first, first + 2 * NEIGHBOURS + 1) : all;
  if (shown.length === 0) return null;
  const more = (
    <li>
      <a href={document.files.contents}>…</a>
    </li>
  );
  return (
    <ol className="tree">
      {shown[0] !== all[0] && more}
      {shown.map((each) => {
        const isOpen = !line || line.includes(each);
        const sections = isOpen ? sectionsOf(each) : [];
        return (
          <li key={each.key}>
            <a href={hrefIn(document, each.chapter)} aria-current={each.chapter === current ? 'page' : undefined}>
              {document.deck.settings.numbering && `${each.number} `}
              {titleOf(each)}
            </a>
            {sections.length > 0 && (
              <ol className="tree">
                {sections.map(({ title, anchor }) => (
                  <li key={anchor}>
                    <a href={hrefIn(document, each.chapter, anchor)}>{title}</a>
                  </li>
                ))}
              </ol>
            )}
            {isOpen && <Tree document={document} parent={each.chapter} current={current} />}
          </li>
        );
      })}
      {shown.at(-1) !== all.at(-1) && more}
    </ol>
  );
}
