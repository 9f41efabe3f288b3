import { describe, expect, it } from 'vitest';
import { outline, readTokens } from './outline.js';

async function paragraph(text: string, file = '/talks/Module.pm') {
  const { tokens, warnings } = await readTokens({ file, content: `=pod\n\n${text}\n` });
  return { shown: outline(tokens).replace(/^TEXT\((.*)\)$/s, '$1'), warnings };
}

describe('formatting codes', () => {
  it.each([
    ['B<bold I<and italic>> F<file> U<under>', 'B(bold I(and italic)) I(file) U(under)'],
    ['one\ntwo   three', 'one two three'],
    ['a > b, a->b', 'a > b, a->b'],
    ['C<< $a->{b} <=> 1 >>', 'C($a->{b} <=> 1)'],
    ['C<<<\n a >> b\n>>>', 'C(a >> b)'],
    ['B<C<< x >>>', 'B(C(x))'],
    ['C<< B<x> y >>', 'C(B(x) y)'],
    ['C<<EOT>>', 'C(<EOT)>'],
    ['C<< >>', 'C()'],
    ['B< padded >', 'B( padded )'],
    ['S<a B<b c>>', 'a\u00a0B(b\u00a0c)'],
    ['BZ<><x>', 'B<x>'],
    ['wordX<an B<entry>>X<>', 'wordX{mode=index_only}(an entry)'],
    ['E<lt>E<gt>E<verbar>E<sol>E<lchevron>E<eacute>E<amp>lt;', '<>|/«é&lt;'],
    ['E<65>E<0101>E<0x41>E<x41>E<0x1F600>', 'AAAA😀'],
    ['G<img/cat.png>', 'IMAGE{src=/talks/img/cat.png alt=}()'],
    ['G<A cat|https://example.org/cat>', 'IMAGE{src=https://example.org/cat alt=A cat}()'],
  ])('reads %j', async (text, shown) => {
    expect(await paragraph(text)).toEqual({ shown, warnings: [] });
  });

  it.each([
    ['one\nB<two', 'one B(two)', '4: B<…> is not closed'],
    ['Q<x>', 'x', '3: Q<…> is no formatting code'],
    ['E<constructor>', 'E<constructor>', '3: E<constructor> names no character'],
    ['E<0xD800>', 'E<0xD800>', '3: E<0xD800> names no character'],
    ['E<99999999>', 'E<99999999>', '3: E<99999999> names no character'],
    ['G<word>', 'word', '3: G<…> names no image file'],
    ['L</>', '/', '3: L<…> has no target'],
    ['L</Nowhere>', '“Nowhere”', '3: there is no section "Nowhere" to link to'],
  ])('keeps the text of %j, and warns', async (text, shown, warning) => {
    expect(await paragraph(text)).toEqual({ shown, warnings: [warning] });
  });

  it('warns of an image that is not there', async () => {
    const { warnings } = await readTokens({ file: '/a.pod', content: '=pod\n\nG<b.png> G<c.png>' }, {}, ['/c.png']);
    expect(warnings).toEqual(['3: there is no file /c.png']);
  });

  it('refuses codes nested past the limit', async () => {
    await expect(paragraph('B<'.repeat(101))).rejects.toThrow('nested more than 100 deep');
  });
});

describe('links', () => {
  const cpan = 'url=https://metacpan.org/pod';

  it.each([
    ['L<Foo::Bar>', `L{${cpan}/Foo::Bar page=Foo::Bar}(Foo::Bar)`],
    ['L<the B<docs>|Foo>', `L{${cpan}/Foo page=Foo}(the B(docs))`],
    ['L<Foo/"Two words">', `L{${cpan}/Foo#Two-words page=Foo section=Two words}(“Two words” in Foo)`],
    ['L<a E<verbar> b|Foo/C<x/y>>', `L{${cpan}/Foo#x%2Fy page=Foo section=x/y}(a | b)`],
    ['L<https://example.org/a/b>', 'L{url=https://example.org/a/b}(https://example.org/a/b)'],
    ['L<mail|mailto:talks@example.org>', 'L{url=mailto:talks@example.org}(mail)'],
    ['L<crontab(5)>', 'L{url=https://manpages.debian.org/crontab.5}(crontab(5))'],
    ['L<outer L<inner>|Foo>', `L{${cpan}/Foo page=Foo}(outer inner)`],
  ])('reads %j', async (text, shown) => {
    expect(await paragraph(text)).toEqual({ shown, warnings: [] });
  });

  it.each([
    ['L</First part>', 'XREF{name=First part}(“First part”)'],
    ['L<"First part">', 'XREF{name=First part}(“First part”)'],
    ['L<First part>', 'XREF{name=First part}(“First part”)'],
    ['L<there|/C<new>>', 'XREF{name=Class->new()}(there)'],
    ['L<there|/open>', 'XREF{name=open FILE}(there)'],
  ])('finds the target of %j', async (link, shown) => {
    const targets = '=head1 First B<part>\n\n=head2 Class->new()\n\n=over\n\n=item open FILE\n\nOpens.\n\n=back';
    const result = await paragraph(`${link}\n\n${targets}`);
    expect(result.shown).toContain(shown);
    expect(result.shown).toContain('SUBHEADING{level=1}(A{name=Class->new()}()');
    expect(result.shown).toContain('DPOINT_ITEM(A{name=open FILE}()');
    expect(result.warnings).toEqual([]);
  });
});

describe('HTML in a talk for Pod::S5', () => {
  it.each([
    ['one<br>two <small>I<three></small><BR>', 'oneBR()two I(three)'],
    ['&#x2022; <code>x &lt; y</code> AT&T', '• C(x < y) AT&T'],
    ['C<< <br> &amp; >> E<lt>br>', 'C(<br> &amp;) <br>'],
    ['replace <b> by <name>', 'replace <b> by <name>'],
    ['a<br>b\n\n  while (<fh>) { <br>\n  &nbsp;}', 'aBR()b)VERBATIM(while (<fh>) {\n\u00a0}'],
    ['a<br>b\n\n  <p>x<br></p>', 'aBR()b)VERBATIM(<p>x<br></p>'],
    ['a\n\n  print "<br>";', 'a)VERBATIM(print "<br>";'],
  ])('reads %j', async (text, shown) => {
    expect((await paragraph(text, 'talk.pod')).shown).toBe(shown);
  });

  it('stays text in a manual', async () => {
    expect((await paragraph('<br> &amp;\n\n=head1 NAME', 'manual.pod')).shown).toContain('<br> &amp;');
    expect((await paragraph('<br> &amp;')).shown).toBe('<br> &amp;');
  });
});
