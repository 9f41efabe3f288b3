import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { loadDeck, type LoadedDeck, type LoadOptions } from '../../../../electron/load/load.js';
import type { DeckRequest } from '../../../../electron/load/request.js';
import { scratch, type Tree } from '../../scratch.js';

async function load(tree: Tree, request: Partial<DeckRequest> = {}, options?: LoadOptions, source = 'talk/deck.pp') {
  const at = scratch(tree);
  return { at, deck: await loadDeck({ sources: [{ file: at(source) }], ...request }, options) };
}

const textOf = ({ stream }: LoadedDeck) => stream.tokens.map((token) => ('text' in token ? token.text : '')).join('');
const perl = (code: string) => `\\EMBED{lang=perl}${code}\\END_EMBED`;

test('each include has its own encoding, and all files are listed', async () => {
  const { at, deck } = await load({
    'talk/deck.pp': [
      '=Tür',
      ...['alt.pp', 'süd teil/weit.pp', 'leer.pp', 'fehlt.pp'].map((name) => `\\INCLUDE{type=pp file="${name}"}`),
    ].join('\n\n'),
    'talk/alt.pp': Buffer.from('Süß\r', 'latin1'),
    'talk/süd teil/weit.pp': Buffer.from(`\ufeffGröße ${perl('open F, "n.txt"; <F>')}\r\n`, 'utf16le'),
    'talk/süd teil/n.txt': 'fünf',
    'talk/leer.pp': '',
  });
  expect(textOf(deck)).toBe('TürSüßGröße fünf');
  expect(deck.diagnostics).toMatchObject([{ at: { line: 9 }, message: expect.stringContaining('does not exist') }]);
  const names = ['deck.pp', 'alt.pp', 'süd teil/weit.pp', 'süd teil/n.txt', 'leer.pp', 'fehlt.pp'];
  expect(deck.files).toEqual(expect.arrayContaining(names.map((name) => at(`talk/${name}`))));
});

test('the converter and the start folder are predeclared', async () => {
  const { deck } = await load({ 'talk/deck.pp': '=$CONVERTER_NAME $CONVERTER_VERSION $_STARTDIR' });
  expect(textOf(deck)).toBe(`lectern ${JSON.parse(readFileSync('package.json', 'utf8')).version} ${process.cwd()}`);
});

test.each([
  ['missing', {}, 'does not exist'],
  ['a folder', { 'talk/deck.pp/file': '' }, 'is a folder'],
  ['empty', { 'talk/deck.pp': '' }, 'is empty'],
  ['blank', { 'talk/deck.pp': Buffer.from('\ufeff \r\n', 'utf16le') }, 'is empty'],
  ['binary', { 'talk/deck.pp': new Uint8Array(64) }, 'is binary'],
])('a source that is %s is fatal, and still watched', async (_, tree, cause) => {
  const { at, deck } = await load(tree);
  const file = at('talk/deck.pp');
  expect(deck).toMatchObject({
    fatal: true,
    files: [file],
    diagnostics: [{ at: { file }, message: expect.stringContaining(cause) }],
  });
});

test('notes become chapters only where privacy is waived', async () => {
  const tree = { 'talk/deck.pp': '=Title\n\n~notes\n\nquiet\n\n~cues\n\nquiet\n\n~extra\n\nloud' };
  const request = { read: { docstreaming: 'headlines' }, notesStreams: ['cues'] } as const;
  expect((await load(tree, request)).deck.stream.headlines).toHaveLength(2);
  expect((await load(tree, request, { keepNotesPrivate: false })).deck.stream.headlines).toHaveLength(4);
});

test('Perl that is stopped is reported at its line, and the rest of the deck shows', async () => {
  const { deck } = await load({ 'talk/deck.pp': `=One\n\n${perl('1 while 1')}\n\n=Two\n\n${perl('6 * 7')}` });
  expect(deck.diagnostics).toMatchObject([{ at: { line: 3 }, message: expect.stringContaining('5 seconds') }]);
  expect(textOf(deck)).toBe('OneTwo42');
});

test('Perl can be turned off', async () => {
  const { deck } = await load({ 'talk/deck.pp': `=One\n\n${perl('6 * 7')}` }, { activeContents: false });
  expect(textOf(deck)).toBe('One');
});

test('an aborted load ends as a fatal one', async () => {
  const { deck } = await load({ 'talk/deck.pp': perl('1 while 1') }, {}, { signal: AbortSignal.timeout(100) });
  expect(deck).toMatchObject({ fatal: true, diagnostics: [{ message: 'loading was cancelled' }] });
});

describe.each(['../secret.pod', '.secret.pod', 'link.pod'])("a stranger's deck that asks for %s", (name) => {
  const secret = '=head1 SECRET\n';
  const tree = { 'secret.pod': secret, 'talk/.secret.pod': secret, 'talk/link.pod': { link: 'secret.pod' } };

  test.each([
    ...['type=pp', 'type=example', 'type=perl', 'type=html', 'import=pod'].map((how) => [
      'deck.pp',
      `=T\n\n\\INCLUDE{${how} file="${name}"}`,
    ]),
    ['deck.pp', `=T\n\n${perl(`open F, "${name}"; <F>`)}`],
    ['deck.md', `---\nlayout: cover\n---\n\n# T\n\n---\nsrc: ${name}\n---\n`],
    ['deck.md', `---\nlayout: cover\n---\n\n# T\n\n<<< ${name}\n`],
  ])('gets nothing, and its reader is told why: %s %j', async (source, text) => {
    const { deck } = await load({ ...tree, [`talk/${source}`]: text }, {}, {}, `talk/${source}`);
    expect(deck.fatal).toBe(false);
    expect(JSON.stringify(deck)).not.toContain('SECRET');
    expect(deck.diagnostics.map(({ message }) => message)).toContainEqual(
      expect.stringMatching(/lies outside|is hidden/),
    );
  });
});
