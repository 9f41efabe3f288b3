import { describe, expect, it } from 'vitest';
import { flat, p, shown, span, textStyle, zipped } from './flat.js';

const STYLES = [
  textStyle('bold', 'fo:font-weight="700"'),
  textStyle('plain', 'fo:font-weight="normal"', 'bold'),
  textStyle('white', 'fo:color="#ffffff"'),
  textStyle('mono', `fo:font-family="'Courier New'"`),
  textStyle('up', 'style:text-position="33% 58%" style:text-line-through-style="solid"'),
  textStyle('loop', 'fo:font-style="italic"', 'loop'),
  '<text:list-style style:name="n"><text:list-level-style-number text:level="1" style:num-format="1"/></text:list-style>',
].join('');

const text = (body: string) => shown(flat('text', body, STYLES));
const item = (body: string) => `<text:list-item>${body}</text:list-item>`;
const list = (items: string, attributes = '') => `<text:list ${attributes}>${items}</text:list>`;
const cell = (body: string, attributes = '') => `<table:table-cell ${attributes}>${p(body)}</table:table-cell>`;
const table = (...rows: string[]) =>
  `<table:table>${rows.map((row) => `<table:table-row>${row}</table:table-row>`).join('')}</table:table>`;

describe('paragraphs', () => {
  it.each([
    [p(span('bold', 'a') + span('bold', `b${span('plain', 'c')}`)), 'TEXT(B(ab)c)'],
    [p(span('white', 'a') + span('up', 'b') + span('loop', 'c')), 'TEXT(aSTRIKE(SUP(b))I(c))'],
    [p(` a\n  ${span('__proto__', ' b')} `), 'TEXT(a b)'],
    [p('a<text:line-break/><text:s text:c="2"/>b<text:line-break/>'), 'TEXT(aBR()\u00a0\u00a0b)'],
    [p('\uf0fc done'), 'TEXT(✓ done)'],
    [p(span('mono', 'a')) + p('') + p(span('mono', span('bold', 'b'))) + p(''), 'BLOCK(a\n\nB(b))'],
    [p('a', 'Quotations'), 'QUOTE(a)'],
    [p('b') + p('A', 'Title'), 'H1(A)FORMAT{layout=title}()TEXT(b)'],
    [`<text:h>${span('bold', 'A')}</text:h><text:h/>`, 'H1(A)'],
    [`<text:table-of-content><text:index-body>${p('a')}</text:index-body></text:table-of-content>`, ''],
    [p('<text:hidden-paragraph text:is-hidden="true"/>a'), ''],
    [p('<text:bookmark text:name="unused"/><text:a xlink:href="#nowhere">a</text:a>'), 'TEXT(a)'],
    [
      p('<text:bookmark text:name="x"/>a') + p('<text:bookmark-ref text:ref-name="x">b</text:bookmark-ref>'),
      'TEXT(A{name=x}()a)TEXT(XREF{name=x}(b))',
    ],
  ])('reads %s', async (body, expected) => expect(await text(body)).toBe(expected));
});

describe('lists', () => {
  const numbered = 'text:style-name="n"';

  it.each([
    [list(item('<text:h>A</text:h>'), numbered), 'H1(A)'],
    [list(`<text:list-header>${p('a')}</text:list-header>${item(p(''))}${item(p('b'))}`), 'TEXT(a)ULIST(UPOINT(b))'],
    [list(item(p('a')) + item(list(item(p('b'))))), 'ULIST(UPOINT(a ULIST(UPOINT(b))))'],
    [list(item(list(item(p('a'))))), 'ULIST(UPOINT(a))'],
    [
      list(item(p('a')), numbered) + p('b') + list(item(p('c')), `${numbered} text:continue-numbering="true"`),
      'OLIST{1}(OPOINT(a))TEXT(b)OLIST{2}(OPOINT(c))',
    ],
  ])('reads %s', async (body, expected) => expect(await text(body)).toBe(expected));
});

it('keeps the columns of a table with joined and repeated cells', async () => {
  const covered = '<table:covered-table-cell/>';
  const rows = [
    cell('a', 'table:number-rows-spanned="2"') + cell('b', 'table:number-columns-spanned="2"') + covered,
    covered + cell('c', 'table:number-columns-repeated="2"'),
  ];
  expect(await text(table(...rows))).toBe(
    'TABLE(TABLE_ROW(TABLE_COL(a)TABLE_COL{colspan=2}(b))TABLE_ROW(TABLE_COL()TABLE_COL(c)TABLE_COL(c)))',
  );
});

it('reads the older OpenOffice.org format, whatever its prefixes', async () => {
  const content = `<o:document-content o:class="text" xmlns:o="http://openoffice.org/2000/office"
      xmlns:t="http://openoffice.org/2000/text" xmlns:s="http://openoffice.org/2000/style"
      xmlns:d="http://openoffice.org/2000/drawing" xmlns:x="http://www.w3.org/1999/xlink">
    <o:automatic-styles><s:style s:name="T1" s:family="text"><s:properties s:text-underline="single"/></s:style></o:automatic-styles>
    <o:body><t:h t:level="2">A</t:h>
      <t:ordered-list><t:list-item><t:p><t:span t:style-name="T1">b</t:span><t:footnote>
        <t:footnote-citation>1</t:footnote-citation><t:footnote-body><t:p>c</t:p></t:footnote-body>
      </t:footnote></t:p></t:list-item></t:ordered-list>
      <t:p><d:image x:href="#Pictures/a.gif"/></t:p>
    </o:body></o:document-content>`;
  expect(await shown(zipped({ 'content.xml': content, 'Pictures/a.gif': 'GIF89a' }))).toBe(
    'H2(A)OLIST{1}(OPOINT(U(b)FOOTNOTE(c)))TEXT(IMAGE{src=data:image/gif alt=}())',
  );
});
