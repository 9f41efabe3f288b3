import fc from 'fast-check';
import { toHtml } from 'hast-util-to-html';
import { expect, test } from 'vitest';
import { mayFetch, withSlideLengths } from '../../../../shared/publish/safe-values.js';
import { sanitiseHtml } from '../../../../shared/publish/sanitise-html.js';

const sources = { 'a.png': '/deck/a.png', 'gone.png': '/deck/gone.png' };
const resolve = (source: string) => (source === '/deck/a.png' ? 'assets/1.png' : undefined);
const clean = (code: string) => toHtml(sanitiseHtml({ kind: 'embed', language: 'html', code, sources }, resolve));

const CASES = [
  ['<b onclick="x()" class="console" id="root" data-slide>bold</b>', '<b>bold</b>'],
  ['<script>x()</script><style>*{}</style><iframe src="a.png">no</iframe>text', 'text'],
  ['<a href="javascript:x()">a</a><a href="file:///a">b</a><a href="other.html">c</a>', 'abc'],
  ['<a href="https://example.org/" target="_top">a</a>', '<a href="https://example.org/">a</a>'],
  ['<img src="a.png" srcset="b.png 2x" onerror="x()">', '<img src="assets/1.png" alt="">'],
  ['<img src="gone.png" alt="A cat"><img src="constructor">', 'A cat'],
  ['<p style="position:fixed; COLOR: red !important; background:url(a.png)">a</p>', '<p style="color:red">a</p>'],
  [
    '<p style="background:u\\72l(a.png);margin:-9em;visibility:visible;width:50vw">a</p>',
    '<p style="width:640px">a</p>',
  ],
  ['<form action="a"><input name="b"><button>go</button></form><meta http-equiv="refresh">', 'go'],
  ['<svg><wbr>a</wbr></svg>', '<svg>a</svg>'],
  ['a<p hidden>b</p><p style="Display: none">c</p><p style="visibility:hidden">d</p><b style="font-size:0">e</b>', 'a'],
  ['a<aside class=“Notes”>b</aside><svg><text display="none">c</text><text opacity="0">d</text></svg>', 'a<svg></svg>'],
  ['<svg hidden><text>a</text><symbol></symbol></svg>', '<svg style="display:none"><symbol></symbol></svg>'],
  [
    '<svg><switch><foreignObject><div style="font-size:0"><b onclick="x()">a</b><iframe></iframe><title>b</title><svg></svg></div></foreignObject></switch></svg>',
    '<svg><switch><foreignObject><div style="font-size:0"><b>a</b></div></foreignObject></switch></svg>',
  ],
  ['<title>Page</title>', 'Page'],
  [
    '<svg viewBox="0 0 1 1" onload="x()"><path id="p" d="M0 0" fill="url(#g)" stroke="url(a.svg#g)"/></svg>',
    '<svg viewBox="0 0 1 1"><path id="embedded-p" d="M0 0" fill="url(#embedded-g)"></path></svg>',
  ],
  [
    '<svg><use href="a.svg#p"/><use href="#p"/><image href="a.png"/><set to="1"/><foreignObject>a</foreignObject></svg>',
    '<svg><use></use><use href="#embedded-p"></use><foreignObject>a</foreignObject></svg>',
  ],
];

test.each(CASES)('%s', (code, expected) => expect(clean(code)).toBe(expected));

test('keeps the text of elements nested too deeply', () => {
  expect(clean(`${'<span>'.repeat(6000)}deep`)).toContain('deep');
});

test('no shuffle of markup leaves a handler, a script or a foreign URL in a tag', () => {
  const pieces = CASES.flatMap(([code]) => code!.split(/(?=[< ])/));
  fc.assert(
    fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 20 }), (parts) => {
      const tags = clean(parts.join('')).match(/<[^>]*>/g) ?? [];
      expect(tags.join('')).not.toMatch(/<script|<style| on\w+="|="javascript:|url\(a/);
    }),
  );
});

test('tells CSS that fetches', () => {
  const fetching = ['url(a)', 'URL( "a" )', 'image-set("a" 1x)', '\\75 rl(a)', 'ur\\l(a)', 'url(#a) url(b)'];
  expect(fetching.filter(mayFetch)).toEqual(fetching);
  expect(['red', 'url(#a)', 'url("data:image/png;base64,AA")', '"\\201C"'].filter(mayFetch)).toEqual([]);
});

test('lengths of the window become lengths of the slide', () => {
  expect(withSlideLengths('10vh -.5rem 2em url(data:,1vh) "1vw"')).toBe('72px -12px 2em url(data:,1vh) "1vw"');
});
