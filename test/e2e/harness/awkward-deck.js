// A deck of all that is hard to fit. Each of its words, w1 to wN, is meant to be shown exactly once.
export function awkwardDeck() {
  let wordCount = 0;
  const word = () => `w${++wordCount}${'mail'.slice(wordCount % 5)}`;
  const times = (count, make, between = '\n\n') => Array.from({ length: count }, (_, i) => make(i)).join(between);
  const words = (count) => times(count, word, ' ');
  const table = (rows, columns, cell) =>
    `@|\n${times(columns, () => 'Head', ' | ')}\n${times(rows, () => times(columns, cell, ' | '), '\n')}`;
  const code = (lines, line) => `<<PERL\n${times(lines, line, '\n')}\nPERL`;
  const embed = (language, text) => `\\EMBED{lang=${language}}\n${text}\n\\END_EMBED`;
  const image = (name, options = '') => `\\IMAGE{src="${name}.svg" alt="A ${name} image" ${options}}`;

  const chapters = {
    Short: words(12),
    Shrinks: times(12, () => `* ${words(9)}`),
    Paragraphs: times(30, (i) => words(10 + ((i * 17) % 60))),
    'One paragraph': `${words(3)}\n\n${words(700)} \\B<${words(300)} \\I<${words(200)}>> ${words(100)}\n\n${words(3)}`,
    'One word': `${word()}${'x'.repeat(6000)}`,
    Numbers: times(120, () => `# ${words(8)}`),
    Nested: times(40, (i) => `* ${words(7)}\n\n${i % 20 < 10 ? '>' : '<'}`),
    'One point': `* ${words(900)}\n\n* ${words(4)}`,
    Definitions: times(25, () => `:${words(2)}: ${words(20)}`),
    Rows: table(70, 3, () => words(2)),
    'Wide table': table(4, 16, () => `${word()}wide`),
    'Tall cell': table(2, 2, (i) => words(i ? 600 : 3)),
    'Long address': table(3, 3, (i) => (i === 1 ? `https://example.org/${word()}/${'path'.repeat(50)}` : word())),
    Code: `\\FORMAT{linenumbers=on highlight="2|60|all"}\n\n${code(130, () => `say "${words(4)}";`)}\n\n\\FORMAT{linenumbers=off}`,
    'Wide code': code(6, (i) => `# ${words(4 + i * 8)}`),
    'One line': code(1, () => words(1500)),
    Steps: times(30, () => `${words(14)}\n\n\\PAUSE`),
    Panes: `${words(30)}\n\n~Perl\n\n${code(45, () => words(3))}\n\n~Words\n\n${times(6, () => words(25))}\n\n~main\n\n${words(9)}`,
    'Many panes': times(11, (i) => `~Stream ${i}\n\n${words(30)}`),
    Aside: `${times(16, () => `* ${words(12)}`)}\n\n~Hint\n\n${words(20)}`,
    'Long aside': `${words(20)}\n\n~Hint\n\n${times(12, () => words(40))}`,
    Footnotes: times(14, () => `${words(16)}\\FOOTNOTE<${words(14)}>`),
    Sizes: `A \\F{size=7}<${words(90)}> \\F{size=1}<${words(9)} \\F{size="-2"}<${words(4)}\\SUP<${word()}>>> \\F{size="900px"}<${word()}>`,
    Colours: [
      `A ${['white', 'black', 'yellow', 'navy', 'gray', 'constructor'].map((colour) => `\\F{color=${colour}}<${word()}>`).join(' ')}`,
      ...['bg=blue', 'bg="#808080" fg="#808080"', 'bg=white fg=white'].map(
        (box) => `\\BOXCOLORS{${box}}\n\n  ${word()} \\F{color=blue}<${word()}>`,
      ),
      `\\BOXCOLORS{set=default}\n\n\\TABLE{bgcolor=red head_bgcolor=yellow border=2}\nHead | Head\n${word()} | ${word()}\n\\END_TABLE`,
    ].join('\n\n'),
    'Page colours': `\\PAGE_COLORS{bgcolor="#cc3344" fgcolor="#dd5566" scope=chapter}\n\n${words(9)} \\L{url="https://example.org"}<${word()}>\n\n${code(2, () => `my $x = "${word()}"; # 1`)}`,
    'Tall image': image('tall'),
    'Wide image': `${words(20)}\n\n${image('wide')}\n\n${words(20)}`,
    'Image beside': `${image('tall')}\n\n${times(24, () => `* ${words(9)}`)}`,
    Images: times(
      7,
      (i) =>
        `${image(i % 2 ? 'tall' : 'wide', i === 2 ? 'width=9000 height=9000' : '')}\n\n${words(5)} ${image('tall', 'height=30')}`,
    ),
    'No image': `${image('missing')}\n\n${words(5)} \\IMAGE{src="https://example.org/blocked.png"}`,
    HTML: embed(
      'html',
      `<div style="width: 3000px">${times(40, () => `<p style="font-size: 9px; color: #eee">${words(25)}</p>`, '\n')}</div>`,
    ),
    'HTML table': embed(
      'html',
      `<table>${times(40, () => `<tr><td>${word()}<td bgcolor="black">${words(3)}`, '\n')}</table>`,
    ),
    Formula: `${words(4)}\n\n${embed(
      'math',
      times(60, (i) => `x_{${i}}`, ' + '),
    )}\n\n${embed('math', `\\nosuch{${word()}`)}\n\n${embed('latex', 'unseen')}`,
    Scripts: `${word()} ${'日本語の文章には空白がありません。'.repeat(150)}\n\n* שלום עולם, ${word()}\n\n* مرحبا بالعالم ${word()} 👩‍👩‍👧`,
    [`A long title ${'that goes on '.repeat(13)}`]: times(9, () => words(30)),
    [`Too long a title ${words(80)}`]: words(10),
    Terms: times(90, (i) => `\\X{mode=index_only entry="${'abcdefghijklm'[i % 13]}term${i},sub${i % 2}"}<x>`, ' '),
    Index: '\\INDEX',
    Cloud: '\\INDEXCLOUD{smallestFont=30 largestFont=60}',
  };
  const source = Object.entries(chapters).map(([title, body]) => `=${title}\n\n${body}\n\n~notes\n\nsecret\n`);
  const svg = (width, height) =>
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"><rect width="100%" height="100%" fill="#7a9"/></svg>`;
  return {
    files: { 'awkward.pp': source.join('\n'), 'tall.svg': svg(900, 3000), 'wide.svg': svg(5000, 900) },
    wordCount,
    chapterOf: (title) => Object.keys(chapters).indexOf(title) + 1,
  };
}
