// Fits flows to pages: shrink to the floor, close up, then cut. It knows nothing of layout but what a probe tells it.
import { Recent } from '../../../shared/recent.js';
import type { Flow } from '../arrange.js';
import { TEXT_SIZE } from '../geometry.js';
import type { Fit, Range } from './cut.js';
import { fillPage, type Probe, type Usage } from './fill-page.js';
import { unitsIn } from './slice.js';

/** So many units are not tried on one page, which keeps the work linear. */
const SURELY_TOO_MANY = 150;
/** Up to this many pages, it is worth looking for larger text that needs no more of them. */
const FEW_PAGES = 5;

/** Closing up never makes room for more than this many times as much. */
const DENSE_GAIN = 1.55;
const DENSITIES = ['lines', 'margins'] as const;

const fits = ({ height, width }: Usage): boolean => height <= 1 && width <= 1;

/** Text that is smaller by a factor takes less room by about this power of it. */
const GROWTH = 1.4;
function sizeToFill(textSize: number, used: number): number {
  const steps = Math.floor((textSize / used ** (1 / GROWTH) - TEXT_SIZE.floor) / TEXT_SIZE.step);
  return Math.min(TEXT_SIZE.floor + Math.max(steps, 0) * TEXT_SIZE.step, TEXT_SIZE.full);
}

function wholeRanges(flows: readonly Flow[]): Range[] | undefined {
  const ranges = flows.map(({ blocks }): Range => [0, unitsIn(blocks)]);
  return ranges.some(([, units]) => units > SURELY_TOO_MANY) ? undefined : ranges;
}

function onOnePage(ranges: readonly Range[], probe: Probe): Fit | undefined {
  let textSize: number = TEXT_SIZE.full;
  for (;;) {
    const fit = { ranges, textSize, tight: false };
    const usage = probe(fit);
    if (fits(usage)) return fit;
    if (textSize === TEXT_SIZE.floor) {
      const denser = usage.height <= DENSE_GAIN ? DENSITIES.map((dense) => ({ ...fit, dense })) : [];
      return denser.find((each) => fits(probe(each)));
    }
    const estimate = sizeToFill(textSize, Math.max(usage.height, usage.width));
    textSize = Math.min(estimate + Number(usage.height < 2) * TEXT_SIZE.step, textSize - TEXT_SIZE.step);
  }
}

/** `expected` is about how many pages there will be, if that is known. It only saves tries. */
function cutAt(flows: readonly Flow[], textSize: number, tight: boolean, probe: Probe, expected = Infinity): Fit[] {
  const pages: Fit[] = [];
  const isComplete = ({ ranges }: Fit): boolean => flows.every(({ blocks }, i) => ranges[i]?.[1] === unitsIn(blocks));
  let page: Fit = { textSize, tight, ranges: flows.map(({ blocks }) => [-unitsIn(blocks) / expected, 0]) };
  do pages.push((page = fillPage(flows, page, probe)));
  while (!isComplete(page));
  return pages;
}

function remembering(probe: Probe): Probe {
  const known = new Recent<Usage>(Infinity);
  return (fit) => known.obtain(`${fit.textSize} ${fit.tight} ${fit.dense} ${fit.ranges.join(' ')}`, () => probe(fit));
}

/** Larger text spreads the content evenly, where the floor would leave the last page nearly empty. */
function evened(flows: readonly Flow[], pages: Fit[], probe: Probe): Fit[] {
  if (pages.length > FEW_PAGES) return pages;
  const used = pages.reduce((sum, page) => sum + probe(page).height, 0) / pages.length;
  const largest = Math.min(sizeToFill(TEXT_SIZE.floor, used / 0.92), TEXT_SIZE.full - 3 * TEXT_SIZE.step);
  const cutsIntoUnits = ({ ranges }: Fit): boolean => ranges.some(([, to]) => !Number.isInteger(to));
  for (const textSize of [largest, largest - TEXT_SIZE.step].filter((size) => size > TEXT_SIZE.floor)) {
    const larger = cutAt(flows, textSize, false, probe, pages.length);
    if (larger.length <= pages.length && larger.every((page) => fits(probe(page)) && !cutsIntoUnits(page)))
      return larger;
  }
  return pages;
}

export function paginate(flows: readonly Flow[], freshProbe: Probe): Fit[] {
  const probe = remembering(freshProbe);
  const ranges = wholeRanges(flows);
  const single = ranges && onOnePage(ranges, probe);
  if (single) return [single];
  const expected = ranges && probe({ ranges, textSize: TEXT_SIZE.floor, tight: false }).height;
  const loose = cutAt(flows, TEXT_SIZE.floor, false, probe, expected || Infinity);
  const isTooWide = loose.some((page) => probe(page).width > 1);
  const pages = isTooWide ? cutAt(flows, TEXT_SIZE.floor, true, probe) : evened(flows, loose, probe);
  return pages.map((page) => {
    const usage = probe(page);
    return fits(usage) ? page : { ...page, squeeze: 1 / Math.max(usage.height, usage.width) };
  });
}
