import { describe, expect, it } from 'vitest';
import { ACTION_NAMES, ACTIONS } from '../../../../shared/show/actions.js';
import { actionFor, bindingsWith, digitOf } from '../../../../shared/show/keys.js';

const press = (key: string, code: string, held = '') => ({
  key,
  code,
  shiftKey: held.includes('shift'),
  ctrlKey: held.includes('ctrl'),
  altKey: held.includes('alt'),
  metaKey: held.includes('meta'),
});
const { bindings } = bindingsWith({});

describe('keys', () => {
  it('give no default chord to two actions', () => {
    const chords = ACTION_NAMES.flatMap((name) => ACTIONS[name].keys);
    expect(new Set(chords).size).toBe(chords.length);
  });

  it.each([
    ['American', press('?', 'Slash', 'shift'), 'keys'],
    ['American', press('L', 'KeyL', 'shift'), 'spotlight'],
    ['Caps Lock', press('L', 'KeyL'), 'pointer'],
    ['a clicker', press('B', 'KeyB', 'shift'), 'black'],
    ['a clicker', press('PageDown', 'PageDown', 'shift ctrl'), 'next'],
    ['a Mac', press('o', 'KeyO', 'meta'), 'open'],
    ['German', press('z', 'KeyY'), 'zoom'],
    ['German', press('y', 'KeyZ'), undefined],
    ['German', press('/', 'Digit7', 'shift'), 'search'],
    ['German', press('[', 'Digit8', 'ctrl alt'), 'previousSection'],
    ['German', press('ü', 'BracketLeft'), 'previousSection'],
    ['French', press('w', 'KeyZ'), 'white'],
    ['French', press('.', 'Comma', 'shift'), 'black'],
    ['French, with a clicker', press(':', 'Period'), 'black'],
    ['French', press('Dead', 'BracketLeft'), 'previousSection'],
    ['French', press('?', 'KeyM', 'shift'), 'keys'],
    ['Russian', press('и', 'KeyB'), 'black'],
    ['Russian', press('Д', 'KeyL', 'shift'), 'spotlight'],
    ['Russian', press('ъ', 'BracketRight'), 'nextSection'],
    ['Russian', press('щ', 'KeyO', 'ctrl'), 'open'],
    ['any', press('b', 'KeyB', 'ctrl'), undefined],
    ['any', press('Escape', 'Escape'), undefined],
  ])('on %s take %o for %s', (_, pressed, action) => expect(actionFor(pressed, bindings)).toBe(action));

  it('find digits on every layout', () => {
    const presses = [
      press('1', 'Numpad1'),
      press('é', 'Digit2'),
      press('3', 'Digit3', 'shift'),
      press('!', 'Digit1', 'shift'),
      press('[', 'Digit8'),
    ];
    expect(presses.map(digitOf)).toEqual(['1', '2', '3', undefined, undefined]);
  });

  it('are rebound by the user, who may take one from another action', () => {
    const { bindings: own, problems } = bindingsWith({ freeze: ['B', 'ctrl+shift+F9'], next: ['x'] });
    expect(problems).toEqual([]);
    expect([own.freeze, own.black, own.next]).toEqual([['b', 'Mod+Shift+F9'], ['.'], ['x', 'PageDown']]);
  });

  it('refuse what cannot be bound, and say why', () => {
    const { bindings: own, problems } = bindingsWith({ black: ['PageDown', 'Hyper+q', '5'], constructor: ['x'] });
    expect(own.next).toContain('PageDown');
    expect(problems).toEqual([
      '"PageDown" cannot be a key for "black"',
      '"Hyper+q" cannot be a key for "black"',
      '"5" cannot be a key for "black"',
      'there is no action "constructor"',
    ]);
  });
});
