// The number in the corner of each slide, in reveal.js's formats: `h.v`, `h/v`, `c` and `c/t`.
import type { Slide } from '../../slide.js';

const part = (name: string, text: string | number): string => `<span class="slide-number-${name}">${text}</span>`;

export function slideNumbers(slides: readonly Slide[], format = 'false'): (index: number) => string {
  if (format === 'false' || format === '') return () => '';
  let [count, across, down] = [0, 0, 0];
  const places = slides.map(({ level, source }) => {
    if (source.properties?.get('data-visibility') !== 'uncounted') count++;
    [across, down] = level === 2 ? [across, down + 1] : [across + 1, 1];
    return { count, across, down };
  });
  const total = count;
  const hasLevels = places.some((place) => place.down > 1);
  return (index) => {
    const { count = 0, across = 0, down = 0 } = places[index] ?? {};
    const isInStack = down > 1 || (places[index + 1]?.down ?? 0) > 1;
    const isCount = format.startsWith('c') || !hasLevels;
    const second = format === 'c/t' ? total : !isCount && isInStack ? down : undefined;
    const rest = second ? ` ${part('delimiter', format.includes('/') ? '/' : '.')} ${part('b', second)}` : '';
    return `<div class="slide-number">${part('a', isCount ? count : across)}${rest}</div>`;
  };
}
