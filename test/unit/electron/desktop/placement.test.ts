import { expect, it } from 'vitest';
import { place, setUpName, type Monitor, type Wishes } from '../../../../electron/desktop/placement.js';

function monitor(id: number, x: number, traits: Partial<Monitor> = {}): Monitor {
  const bounds = { x, y: 0, width: 1000 + id, height: 800 };
  return { id, label: '', internal: false, primary: false, bounds, workArea: bounds, ...traits };
}

const [laptop, projector] = [monitor(1, 2000, { internal: true }), monitor(2, 0, { primary: true })];

it.each<[string, Monitor[], Partial<Wishes>, string]>([
  ['a projector that is primary and on the left', [projector, laptop], {}, 'projector 1 2'],
  ['a built-in display known only by its name', [projector, monitor(1, 2000, { label: 'eDP-1' })], {}, 'projector 1 2'],
  ['no built-in display', [monitor(3, 2000), projector], {}, 'projector 2 3'],
  ['swapped screens', [projector, laptop], { swapped: true }, 'projector 2 1'],
  ['three displays', [laptop, projector, monitor(3, 4000)], {}, 'projector 1 3'],
  ['one display', [laptop], { swapped: true }, 'rehearsal 1 -'],
  ['one display after F5', [laptop], { slidesOnly: true }, 'slidesOnly - 1'],
  ['mirrored displays after F5', [laptop, monitor(2, 2000)], { slidesOnly: true }, 'slidesOnly - 1'],
  ['a video call', [laptop], { windowed: true }, 'windowed 1 1'],
])('places the windows for %s', (_, monitors, wishes, expected) => {
  const { mode, speaker, audience } = place(monitors, {
    swapped: false,
    windowed: false,
    slidesOnly: false,
    ...wishes,
  });
  expect(`${mode} ${speaker?.id ?? '-'} ${audience?.id ?? '-'}`).toBe(expected);
});

it('knows a set of displays again under other ids and in another order', () => {
  expect(setUpName([{ ...projector, id: 9 }, laptop])).toBe(setUpName([laptop, projector]));
  expect(setUpName([laptop, monitor(3, 0)])).not.toBe(setUpName([laptop, projector]));
});
