import { expect, test } from 'vitest';
import { cleanHtml } from '../../../../shared/publish/clean-html.js';

test('HTML that a window cleans again stays as it was published', () => {
  const code = '<svg><path id="a" fill="url(#b)"/><use href="#a"/></svg><!-- gone --><img src="i.png">';
  const once = cleanHtml(
    { kind: 'embed', language: 'html', code, sources: { 'i.png': '/deck/i.png' } },
    () => '0/i.png',
  );
  expect(once.code).toBe(
    '<svg><path id="embedded-a" fill="url(#embedded-b)"></path><use href="#embedded-a"></use></svg><img src="0/i.png" alt="">',
  );
  expect(cleanHtml(once, (name) => name)).toEqual(once);
});
