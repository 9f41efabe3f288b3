// A chapter as an article: all its steps, and its docstreams one after the other.
import type { ReactNode } from 'react';
import type { Block } from '../../../shared/deck/content.js';
import { count } from '../../../shared/deck/walk.js';
import type { SiteDocument } from '../../../shared/export/drawing.js';
import { titleOf, type ExportedChapter } from '../../../shared/export/exported-deck.js';
import {
  arrangeCover,
  Blocks,
  DrawingContext,
  Inlines,
  isOnlyCover,
  isPositional,
  isVisible,
  opaque,
  type Palette,
} from '../../slide/index.js';
import { Notes } from '../Notes.js';
import { childrenOf, hrefIn } from './outline.js';
import { Tree } from './Tree.js';

/** WCAG's AA, and a little more for the tints behind code and docstreams. */
const CONTRAST = 5.4;

function paletteOf({ colours }: SiteDocument): Palette | undefined {
  const [background, text, accent] = [colours.background, colours.text, colours.link].map(opaque);
  if (!background || !text || !accent) return undefined;
  return { background, text, accent, muted: text, surface: background, contrast: CONTRAST };
}

export function ChapterText({ document, chapter }: { document: SiteDocument; chapter: ExportedChapter }): ReactNode {
  const { title, number, backgrounds, docstreams, notes, assets } = chapter;
  const hrefOf = (to: number, anchor?: string): string => hrefIn(document, to, anchor);
  const drawing = { assets, hrefOf, palette: paletteOf(document) };
  // Behind running text, a picture would be in the way.
  const pictures = backgrounds.map(({ src }): Block => ({ kind: 'image', src, alt: '' }));
  const slide = { ...chapter, settings: document.deck.settings };
  const byline = isOnlyCover(slide) ? (arrangeCover(slide).flows[0]?.blocks ?? []) : [];
  const blocks = [...byline, ...chapter.blocks, ...pictures];
  const children = childrenOf(document.deck, chapter.chapter);
  const listsChildren = blocks.some((block) => block.kind === 'list' && count([block], 'jump') >= children.length);
  return (
    <>
      <h1 dir="auto">
        {document.deck.settings.numbering && `${number} `}
        <span className="sl-content sl-text">
          <DrawingContext value={{ role: 'text', step: Infinity, ...drawing }}>
            <Inlines inlines={title} />
          </DrawingContext>
        </span>
        {!title.some(isVisible) && titleOf(chapter)}
      </h1>
      <Blocks blocks={blocks} {...drawing} />
      {docstreams.map(({ name, blocks }) => (
        <section key={name} className={isPositional(name) ? 'column' : 'docstream'}>
          {!isPositional(name) && <h2 dir="auto">{name}</h2>}
          <Blocks blocks={blocks} {...drawing} />
        </section>
      ))}
      {notes.length > 0 && (
        <section className="docstream">
          <h2>Notes</h2>
          <Notes chapter={chapter} hrefOf={hrefOf} />
        </section>
      )}
      {children.length > 0 && !listsChildren && <Tree document={document} parent={chapter.chapter} />}
    </>
  );
}
