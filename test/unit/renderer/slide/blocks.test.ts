import { createElement } from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { expect, test } from 'vitest';
import { anchorId, Blocks, prepareBlocks } from '../../../../renderer/slide/index.js';
import { blocksOf } from '../../shared/deck/decks.js';

test('blocks are drawn without a DOM', async () => {
  const blocks = await blocksOf(
    '\\A{name="a b"}',
    'Text <i> \\REF{name="a b" type=linked}<back> \\EMBED{lang=math}x^2\\END_EMBED',
    '<<PERL\nmy $x;\nPERL',
    '\\EMBED{lang=html}<b onclick="x()">bold</b>\\END_EMBED',
    '\\EMBED{lang=mermaid}graph LR\\END_EMBED',
  );
  await prepareBlocks(blocks);
  const hrefOf = (chapter: number, anchor = '') => `${chapter}.html#${anchorId(anchor)}`;
  const html = renderToStaticMarkup(createElement(Blocks, { blocks, assets: {}, hrefOf }));
  for (const part of [
    'id="anchor-a_20_b"',
    'href="1.html#anchor-a_20_b"',
    'Text &lt;i&gt;',
    '<math',
    '"keyword">my<',
    '<b>bold</b>',
    'graph LR',
  ]) {
    expect(html).toContain(part);
  }
});
