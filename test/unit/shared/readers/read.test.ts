import { expect, it } from 'vitest';
import { Deck } from '../../../../shared/deck/deck.js';
import { read } from '../../../../shared/readers/read.js';

it("takes an import's title only for a deck that it opens", async () => {
  const titleOf = async (before: string) => {
    const content = `${before}\\EMBED{import=md}\n---\ntitle: Guest\n---\n\n# Part\n\\END_EMBED`;
    const { title, cover } = new Deck((await read({ file: '/talk.pp', content })).stream).settings;
    return before ? [title, cover] : title;
  };
  expect(await titleOf('')).toBe('Guest');
  expect(await titleOf('=Own\n\n')).toEqual([undefined, true]);
  expect(await titleOf('$docTitle=Host\n\n')).toEqual(['Host', true]);
});

it('a setting within the notes that the room would see gets a warning', async () => {
  const { diagnostics } = await read({
    file: 't.pp',
    content: '=A\n\n~notes\n\n\\FORMAT{budget=2m}\n\n\\FORMAT{subtitle=B}\n',
  });
  expect(diagnostics).toMatchObject([{ message: expect.stringContaining('subtitle is ignored'), at: { line: 7 } }]);
});
