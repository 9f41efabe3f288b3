import { describe, expect, test } from 'vitest';
import { read } from '../../../../../shared/readers/read.js';
import { isHeadline } from '../../../../../shared/stream/tokens.js';
import { filesOf, problems, readDeck, sketch } from './reading.js';

/** Each source reads as its sketch, without a diagnostic. */
function examples(topic: string, rows: [source: string, expected: string][]) {
  describe(topic, () =>
    test.each(rows)('%j', async (source, expected) => {
      const reading = await readDeck(source);
      expect(sketch(reading)).toBe(expected);
      expect(problems(reading)).toEqual([]);
    }),
  );
}

examples('texts', [
  ['one  \n   two\n \t\nthree', 'TEXT(one two)TEXT(three)'],
  ['.* dotted\n\n\\* guarded', 'TEXT(* dotted)TEXT(* guarded)'],
  ['a \\\\ \\> < > { } \\q 5$ \\', 'TEXT(a \\ > < > { } q 5$ \\)'],
  [
    '-5 degrees\n\n+1 for it\n\n/usr\n\n<b>\n\n| a\n\n@home now',
    'TEXT(-5 degrees)TEXT(+1 for it)TEXT(/usr)TEXT(<b>)TEXT(| a)TEXT(@home now)',
  ],
  ['// one\n// two\ntext', 'COMMENT(one)COMMENT(two)H1()TEXT(text)'],
  ['\\HR\nbelow\n\n\\B<a>\nb', 'TEXT(HR<>)TEXT(below)TEXT(B<a> b)'],
]);

examples('lists', [
  ['* a\n  b\n\n*c', 'ULIST((a b)(c))'],
  ['# a\n\n# b\n\nx\n\n## c\n\nx\n\n# d', 'OLIST1((a)(b))TEXT(x)OLIST3((c))TEXT(x)OLIST1((d))'],
  ['# a\n\n>2\n\n## b\n\n<2\n\n## c', 'OLIST1((a))[+2]OLIST1((b))[-2]OLIST2((c))'],
  ['# a\n\n=Next\n\n## b', 'OLIST1((a))H1(Next)OLIST1((b))'],
  ['# a\n\n? 1\n\n## b', 'OLIST1((a))OLIST2((b))'],
  [':a\\:\\B<b:c> : d: e', 'DLIST(DPOINT(DPOINT_ITEM(a:B<b:c>)DPOINT_TEXT(d: e)))'],
]);

examples('blocks', [
  ['  a \\B<b>\nc\n\n\n\n   d\n\n-\n\n e', 'BLOCK(  a B<b>\nc\n\n   d)BLOCK( e)'],
  ['  make \\\n   all', 'BLOCK(  make \\\n   all)'],
  ['<<END\n\\B<$x>\n\n=Head\n\n~notes\n END\nEND  \nafter', 'VERBATIM(\\B<$x>\n\n=Head\n\n~notes\n END)TEXT(after)'],
  ['<<A\nA\n\n<<A\nx\nA', 'VERBATIM()VERBATIM(x)'],
]);

examples('tables', [
  [
    '@;\n a ; b\n\\C<1;2>\nx\\;y;2;3',
    'TABLE{separator=;}<ROW<HL<a>HL<b>>ROW<COL<C<1;2>>COL<>>ROW<COL<x;y>COL<2>COL<3>>>',
  ],
  ['\\TABLE{border=1}\n\na|b\n\nc|d\n\n\\END_TABLE', 'TABLE{border=1}<ROW<COL<a>COL<b>>ROW<COL<c>COL<d>>>'],
  [
    'x \\TABLE{rowseparator="++"}a+\nb ++ c\\END_TABLE y',
    'TEXT(x TABLE{rowseparator=++}<ROW<COL<a+ b>>ROW<COL<c>>> y)',
  ],
  [
    '\\TABLE{}a|\\TABLE{separator=,}b,c|\\END_TABLE\\END_TABLE',
    'TABLE<ROW<COL<a>COL<TABLE{separator=,}<ROW<COL<b>COL<c|>>>>>>',
  ],
  ['+DONE:\\END_TABLE\n\n\\TABLE{}\na\n\nb\n\\DONE\n\nc', 'TABLE<ROW<COL<a>>ROW<COL<b>>>TEXT(c)'],
]);

examples('tags', [
  ['\\F{color=#f00 face="a\n  b"}<x \\I<y>>', 'TEXT(F{color=#f00 face=a b}<x I<y>>)'],
  ['\\F{a="say \\"hi\\"" b="C:\\" c=""}<x>', 'TEXT(F{a=say "hi" b=C:\\ c=}<x>)'],
  ['\\F{__proto__=a constructor=b}<x>', 'TEXT(F{__proto__=a constructor=b}<x>)'],
  ['a\\BR{b}<c>', 'TEXT(aBR<>{b}<c>)'],
  ['\\LOCALTOC{depth=2}\n\n\\INDEX \\INDEX', 'LOCALTOC{depth=2 format=bullets type=plain}<>TEXT(INDEX<> INDEX<>)'],
  ['a\\HIDE<b>\\HIDE{_cnd_=1}<c>', 'TEXT(ac)'],
  ['\\STEP<a>\\CHECKBOX{checked=1}\n\n\\PAUSE\n\n\\QUOTE<b>', 'TEXT(STEP<a>CHECKBOX{checked=1}<>)PAUSE<>QUOTE<b>'],
  ['* a\n\nlost \\READY\n\nnever', 'ULIST((a))'],
  ['$v=1\n\n\\EMBED{lang=HTML}\\B<$v \\$v \\$w>\n\n\\END_EMBED', 'EMBED{lang=html}<\\B<1 $v \\$w>\n\n>'],
  ['a \\EMBED{lang=pp}\\B<b> \\EMBED{lang=pp}c\\END_EMBED\\END_EMBED.', 'TEXT(a B<b> c.)'],
]);

examples('variables', [
  ['$a=x\n\n$b=$a\\\\B<y>\n\n$a=z\n\n.$b ${a}s \\$a $c', 'TEXT(x\\B<y> zs $a $c)'],
  ['$a=x\n\n$a=\n\n.$a $constructor', 'TEXT($a $constructor)'],
  ['$__proto__=x\n\n\\L{url="/$__proto__"}<y>', 'TEXT(L{url=/x}<y>)'],
]);

examples('macros', [
  ['+M{c=red}:\\F{color=__c__}<__body__>\n\n\\M<a \\M{c=blue}<b>>', 'TEXT(F{color=red}<a F{color=blue}<b>>)'],
  ['+M:one\n  two\n\n\\M{a=b}<c>', 'TEXT(one two{a=b}<c>)'],
  ['+M:[__constructor__]\n\n\\M \\M{constructor="$& x"}', 'TEXT([] [$& x])'],
  ['+U:\\L{url="/__body__"}<__body__>\n\n\\U<\\B<a>>', 'TEXT(L{url=/a}<B<a>>)'],
  ['+B:\\I<\\B<__body__>>\n\n\\B<a>\n\n+B:\n\n\\B<b>', 'TEXT(I<B<a>>)TEXT(B<b>)'],
  ['+H:\\EMBED{lang=html}\n\na \\H<b>\\END_EMBED', 'TEXT(a EMBED{lang=html}<<b>>)'],
  ['$a=1\n\n+M:$a \\$a $b\n\n$a=2\n\n$b=3\n\n\\M', 'TEXT(1 $a 3)'],
]);

test('a headline has a level, a plain title and a short one', async () => {
  const { stream } = await readDeck('===A \\B<b~>\\FOOTNOTE<no>\n  c \\~ ~ Short \n');
  expect(stream.tokens.find(isHeadline)).toMatchObject({ level: 3, title: 'A b~ c ~', short: 'Short' });
});

test('paragraphs, tags and assignments know their place', async () => {
  const { stream } = await readDeck('+M:\\I<x>\n\n=A\n\n<<PERL\n1\nPERL\n\n$v= b\n\ntext\n  and \\M');
  const at = (line: number, column = 1) => ({ file: '/talk/deck.pp', line, column });
  expect(stream.tokens.filter((token) => token.phase === 'start' && token.at)).toMatchObject([
    { directive: 'HEADLINE', at: at(3) },
    { directive: 'VERBATIM', language: 'perl', at: at(5) },
    { directive: 'VARSET', variable: 'v', value: 'b', at: at(9) },
    { directive: 'TEXT', at: at(11) },
    { name: 'I', at: at(12, 7) },
  ]);
});

test('a medium is found beside the file that names it', async () => {
  const files = filesOf({ 'sub/part.pp': '\\IMAGE{src="a.png"}', 'sub/a.png': '' });
  const reading = await readDeck('\\INCLUDE{file="sub/part.pp"}\n\n\\VIDEO{src="https://example.org/a"}', { files });
  expect(sketch(reading)).toBe('IMAGE{alt=Image src=/talk/sub/a.png}<>VIDEO{src=https://example.org/a}<>');
  expect(reading.diagnostics).toEqual([]);
});

test('the sources of a deck share variables and macros, and other decks do not', async () => {
  const second = { file: 'b.pp', content: '=$a $b \\M' };
  const reading = await read([{ file: 'a.pp', content: '$a=1\n\n+M:3' }, second], { variables: { b: '2' } });
  expect(sketch(reading)).toBe('H1(1 2 3)');
  expect(sketch(await read(second))).toBe('H1($a $b M)');
});

test('the language filter leaves out other embedded code', async () => {
  const source = 'a\\EMBED{lang=html}b\\END_EMBED\\EMBED{lang=latex}c\\END_EMBED\\EMBED{lang=pp}d\\END_EMBED';
  expect(sketch(await readDeck(source, { filter: 'HTML|perl' }))).toBe('TEXT(aEMBED{lang=html}<b>d)');
});
