import { describe, expect, test } from 'vitest';
import { Backend } from '../../../../shared/stream/backend.js';
import { readDeck } from '../readers/perlpoint/reading.js';

const { stream } = await readDeck('=A\n\na\n\n~notes\n\nn\n\n==\\B<B>\n\nb\n\n===C\n\n~left\n\nc\n\n==D\n\n=E\n\ne');

function printing({ bound = true } = {}) {
  const texts: string[] = [];
  const backend = new Backend({ print: (text) => texts.push(text) });
  if (bound) backend.bind(stream);
  const rest = () => {
    while (backend.next());
    return texts.splice(0).join('');
  };
  return { backend, texts, rest };
}

describe('run', () => {
  test('prints text that has no handler, and unbinds at the end', () => {
    const { backend, texts } = printing({ bound: false });
    backend.run(stream);
    expect(texts.join('')).toBe('AanBbCcDEe');
    expect(backend.headlineNr()).toBeUndefined();
    expect(backend.currentChapterNr()).toBeUndefined();
  });

  test('calls the latest handler of a directive for start and completion', () => {
    const backend = new Backend();
    const calls: string[] = [];
    backend.register('TAG', () => calls.push('replaced'));
    backend.register('TAG', ({ name, phase }) => calls.push(`${name} ${phase} in ${backend.currentChapterNr()}`));
    backend.run(stream);
    expect(calls).toEqual(['B start in 2', 'B complete in 2']);
  });

  test('lets a handler jump and switch the mode', () => {
    const { backend, texts } = printing();
    backend.register('DSTREAM_ENTRYPOINT', ({ name }) =>
      name === 'notes' ? backend.move2chapter(3) : backend.mode('headlines'),
    );
    backend.run(stream);
    expect(texts.join('')).toBe('AaCDE');
  });

  test('refuses next() from a handler, and can run again', () => {
    const backend = new Backend();
    backend.register('TEXT', () => backend.next());
    expect(() => backend.run(stream)).toThrow('next() cannot be called from a handler');
    backend.register('TEXT', () => {});
    expect(() => backend.run(stream)).not.toThrow();
  });
});

describe('next', () => {
  test('handles one token, and tells whether there are more', () => {
    const { backend } = printing();
    expect(stream.tokens.map(() => backend.next()).indexOf(false)).toBe(stream.tokens.length - 1);
    expect(backend.next()).toBe(false);
  });

  test('needs a bound stream', () => {
    const { backend } = printing();
    backend.unbind();
    expect(() => backend.next()).toThrow('No stream is bound');
  });

  test('in headline mode sees headlines with all that is in them', () => {
    const { backend, rest } = printing();
    expect(backend.mode('headlines')).toBe('headlines');
    expect(rest()).toBe('ABCDE');
    backend.move2chapter(4);
    expect(rest()).toBe('DE');
    expect(() => backend.mode('lines' as never)).toThrow(RangeError);
  });

  test('goes on from a chapter, and from the start after reset() or bind()', () => {
    const { backend, rest } = printing();
    backend.move2chapter(4);
    expect(rest()).toBe('DEe');
    backend.reset();
    expect(backend.currentChapterNr()).toBe(0);
    expect(rest()).toBe('AanBbCcDEe');
    backend.bind(stream);
    expect(rest()).toBe('AanBbCcDEe');
  });

  test('of one cursor does not move another', () => {
    const [first, second] = [printing(), printing()];
    first.backend.move2chapter(5);
    second.backend.move2chapter(3);
    expect([first.rest(), second.rest()]).toEqual(['Ee', 'CcDEe']);
  });
});

test.each([0, 6, 1.5, NaN])('there is no chapter %d to move to', (chapter) => {
  expect(() => printing().backend.move2chapter(chapter)).toThrow(RangeError);
});

test('the outline can be asked for without moving', () => {
  const { backend, rest } = printing();
  const titles = (chapter?: number, depth?: number) => backend.toc(chapter, depth).map(({ title }) => title);
  expect(backend.headlineNr()).toBe(5);
  expect(titles()).toEqual(['A', 'B', 'C', 'D', 'E']);
  expect(titles(0, 1)).toEqual(['A', 'E']);
  expect(titles(1, 1)).toEqual(['B', 'D']);
  expect(backend.toc(2)).toEqual([{ chapter: 3, level: 3, title: 'C' }]);
  expect(titles(5)).toEqual([]);
  expect(backend.headlineIds2Data([3, 1])).toMatchObject([{ title: 'C' }, { title: 'A' }]);
  expect(backend.docstreams()).toEqual(['notes', 'left']);
  expect(rest()).toBe('AanBbCcDEe');
});
