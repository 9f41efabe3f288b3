import { describe, expect, it } from 'vitest';
import { outline, readTokens } from './outline.js';

/** ` | ` stands for a blank line. */
async function talk(text: string, options = {}, file = 'talk.pod') {
  const { tokens, warnings } = await readTokens({ file, content: text.replaceAll(' | ', '\n\n') }, options);
  return { shown: outline(tokens), warnings, tokens };
}

const reads = async (text: string, shown: string, warnings: string[] = []) =>
  expect(await talk(text)).toMatchObject({ shown, warnings });

describe('heads', () => {
  const heads = '=head1 A | =head2 B | =head3 C | =head6 D';

  it('starts slides at =head1', () =>
    reads(
      heads,
      'H1(A)SUBHEADING{level=1}(A{name=B}()B)SUBHEADING{level=2}(A{name=C}()C)SUBHEADING{level=5}(A{name=D}()D)',
    ));

  it('starts them deeper with a slide level', async () => {
    expect((await talk(heads, { slideLevel: 3 })).shown).toBe('H1(A)H2(B)H3(C)SUBHEADING{level=3}(A{name=D}()D)');
  });

  it('takes the slide level from a setting, unless the option gives one', async () => {
    const text = '=head1 A | =head2 B | =for lectern slide-level=2';
    await reads(text, 'H1(A)H2(B)');
    expect((await talk(text, { slideLevel: 1 })).shown).toBe('H1(A)SUBHEADING{level=1}(A{name=B}()B)');
  });

  it('warns of a slide level that is none', async () => {
    const { shown, warnings } = await talk('=for lectern slide-level=0 | =head1 A');
    expect([shown, warnings]).toEqual(['H1(A)', [expect.stringContaining('slide-level takes a number from 1 to 6')]]);
  });

  it('starts them at the highest head there is', () => reads('=head2 A | =head2 B', 'H2(A)H2(B)'));

  it('keeps index entries out of the title', async () => {
    const { tokens } = await talk('=head1 A B<bold>\ntitle X<entry>');
    expect(tokens.find(({ directive }) => directive === 'HEADLINE')).toMatchObject({ title: 'A bold title' });
  });

  it('makes a title slide of a light first chapter only', async () => {
    await reads('=head1 A | by me | =head1 B', 'H1(A)FORMAT{layout=title}()TEXT(by me)H1(B)');
    await reads('=head1 A |  code | =head1 B', 'H1(A)VERBATIM(code)H1(B)');
  });
});

describe('paragraphs', () => {
  it('joins verbatim paragraphs, and expands tabs', () =>
    reads('=pod |     B<a>\n\tb\tc\n \n\n    d', 'VERBATIM(B<a>\n    b       c\n\n\nd)'));

  it('finds the POD in a program, with its lines', async () => {
    const program = 'use strict;\n$x\n= 1;\n=head1 A\n\ntext\n=cut\nsub f {}\n\n=pod\n\nmore\n';
    const { shown, tokens } = await talk(program, {}, 'Module.pm');
    expect(shown).toBe('H1(A)TEXT(text)TEXT(more)');
    expect(tokens.flatMap((token) => ('at' in token ? token.at!.line : []))).toEqual([4, 6, 12]);
  });

  it('refuses a file without POD', () => expect(talk('print 1;', {}, 'run.pl')).rejects.toThrow('there is no POD'));

  it('reads an embedded piece from its first line, and leaves the deck its title', async () => {
    const { tokens } = await readTokens({ file: 'a.pod', content: 'B<a>\n\n=head1 Title', firstLine: 7 });
    expect(outline(tokens)).toBe('TEXT(B(a))H1(Title)');
    expect(tokens[0]).toMatchObject({ directive: 'TEXT', at: { line: 7 } });
  });

  it('warns of unknown and of swallowed commands', async () => {
    await reads('=haed1 A | b', 'TEXT(b)', ['1: =haed1 is no POD command, so its paragraph is left out']);
    await reads('=pod | a\n=head1 B', 'TEXT(a =head1 B)', ['4: =head1 is read as text']);
  });
});

describe('lists', () => {
  it.each([
    ['=item * | a | b | =item * c | =item | d', 'ULIST(UPOINT(aTEXT(b))UPOINT(c)UPOINT(d))'],
    ['=item 1. | a | =item 2. b', 'OLIST{1}(OPOINT(a)OPOINT(b))'],
    ['=item * a | =over | =item 1 | b | =back', 'ULIST(UPOINT(aOLIST{1}(OPOINT(b))))'],
    ['=item 404 | gone', 'DLIST(DPOINT(DPOINT_ITEM(A{name=404}()404)DPOINT_TEXT(TEXT(gone))))'],
    ['=item a | =item *b', 'ULIST(UPOINT(A{name=a}()a)UPOINT(A{name=*b}()*b))'],
    ['quoted', 'QUOTE(TEXT(quoted))'],
    ['lead | =item * a', 'TEXT(lead)ULIST(UPOINT(a))'],
  ])('reads %j', (items, shown) => reads(`=over 4 | ${items} | =back`, shown));

  it('lets terms share a definition in a manual', async () => {
    const list = '=over | =item a | =item b | =item c | text | =back';
    expect((await talk(list, {}, 'Module.pm')).shown).toMatch(/^DLIST/);
    expect((await talk(list)).shown).toMatch(/^ULIST/);
  });

  it('mends a list that is not opened or not closed', async () => {
    await reads('=over | =item * a | =head1 B', 'ULIST(UPOINT(a))H1(B)', ['1: =over has no =back']);
    await reads('=item * a | =back | =back', 'ULIST(UPOINT(a))', [
      '1: =item stands outside a list',
      '5: =back has no =over',
    ]);
  });

  it('refuses lists nested past the limit', () =>
    expect(talk('=over | '.repeat(101))).rejects.toThrow('nested more than 100 deep'));
});

describe('regions', () => {
  it.each([
    ['=begin Perl | my $a;\n\n\n  B<b> | =end Perl', 'VERBATIM{perl}(my $a;\n\n\n  B<b>)'],
    ['=begin pre | =head1 Shown as code | =end pre', 'VERBATIM(=head1 Shown as code)'],
    ['=begin html | <p>a | </p> | =end html', 'EMBED{lang=html}(<p>a\n\n</p>)'],
    ['=for latex \\newpage', 'EMBED{lang=latex}(\\newpage)'],
    ['=begin :html | B<a> | =end :html | =for :man b', 'TEXT(B(a))'],
    ['=for :!man a | =for :!html b', 'TEXT(a)'],
    ['=for comment a | =for stopwords b\n=for stopwords c | =begin comment | =head1 D | =end comment', ''],
    ['=for lectern incremental=1 title="A b" pause', 'FORMAT{incremental=1}()FORMAT{title=A b}()PAUSE()'],
  ])('reads %j', (text, shown) => reads(text, shown));

  it('plays the sound and video of HTML', async () => {
    const html = `<audio controls><source src="a.ogg"><source src="a.mp3"></audio><!-- <video src=b> --><VIDEO src='c.mp4'>`;
    await reads(`=for html ${html}`, `EMBED{lang=html}(${html})AUDIO{src=a.ogg}()VIDEO{src=c.mp4}()`);
  });

  it('says what it leaves out of a talk', () =>
    reads('=begin sidebar | a | =end sidebar', '', ['1: the region "sidebar" is left out']));
});

describe('notes', () => {
  it.each([
    ['a block', '=begin note | B<n> | =end note | a', 'TEXT(a)~notes~TEXT(B(n))~main~'],
    ['a paragraph', '=for NOTES n', '~notes~TEXT(n)~main~'],
    ['a list', '=over | =item * a | =for note n | =item * b | =back', 'ULIST(UPOINT(a)UPOINT(b))~notes~TEXT(n)~main~'],
    ['missing blank lines', 'a\n=begin note\nn\n=end note\nb', 'TEXT(a)TEXT(b)~notes~TEXT(n)~main~'],
    ['a head', '=begin note | =head1 n | =end note', '~notes~SUBHEADING{level=1}(n)~main~'],
    ['other notes', '=begin note | =for note n | m | =end note', '~notes~TEXT(n)TEXT(m)~main~'],
    ['nothing', '=begin note | =end note', ''],
  ])('stay private with %s', (_, text, shown) => reads(`=head1 A | ${text}`, `H1(A)${shown}`));

  it('that open the file go with the first slide', () => reads('=for note n | =head1 A', 'H1(A)~notes~TEXT(n)~main~'));

  it('that are never closed end at the next slide', () =>
    reads(
      '=head1 A |  a | =begin note | n | =head1 B | =begin note | m | =end note',
      'H1(A)VERBATIM(a)~notes~TEXT(n)~main~H1(B)~notes~TEXT(m)~main~',
      ['5: "=begin note" has no =end'],
    ));

  it('stay private in code that is never closed', () =>
    reads('=head1 A | =begin perl | a | =begin note | n | =end note', 'H1(A)VERBATIM{perl}(a)~notes~TEXT(n)~main~', [
      '3: "=begin perl" has no =end',
    ]));

  it('end at an =end with a slip in its name', () =>
    reads('=head1 A | =begin note | n | =end notes | a', 'H1(A)TEXT(a)~notes~TEXT(n)~main~', [
      '7: "=end notes" does not match "=begin note"',
    ]));

  it('include the streams that the user calls private', async () => {
    const { shown } = await talk('=head1 A | =for cues n', { isPrivate: (name: string) => name === 'cues' });
    expect(shown).toBe('H1(A)~cues~TEXT(n)~main~');
  });
});
