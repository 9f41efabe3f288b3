import { useMemo, type ReactNode } from 'react';
import type { Plan, SlideContent } from '../../shared/publish/slide.js';
import { arrange } from './arrange.js';
import type { LinkHandling, MediaControl, Role } from './content/context.js';
import { arrangeCover } from './cover.js';
import type { Cut } from './fit/cut.js';
import { sizesBySource } from './load/images.js';
import { Page } from './Page.js';

export interface SlideProps extends LinkHandling {
  readonly slide: SlideContent;
  readonly plan: Plan;
  /** From 1. Infinity is the last. */
  readonly page: number;
  /** An index into the page's steps. Infinity is the last. */
  readonly step: number;
  readonly role: Role;
  readonly media?: MediaControl;
}

const clamp = (value: number, least: number, most: number): number => Math.max(Math.min(value, most), least) || least;

/** Draws one page at the logical size. The slide must have been measured or prepared in this window. */
export function Slide({ slide, plan: { pages }, page: wantedPage, step: wantedStep, ...rest }: SlideProps): ReactNode {
  const page = clamp(wantedPage, 1, pages.length);
  const steps = pages[page - 1]?.steps ?? [];
  const step = clamp(wantedStep, 0, steps.length - 1);
  const cut = pages[page - 1]?.cut as Cut | undefined;
  const arrangement = useMemo(
    () => (cut?.cover ? arrangeCover(slide) : arrange(slide, sizesBySource(slide.assets, cut?.imageSizes ?? []))),
    [slide, cut],
  );
  const covers = pages.filter((each) => (each.cut as Cut | undefined)?.cover).length;
  const mark = page > covers && pages.length - covers > 1 ? `${page - covers}/${pages.length - covers}` : undefined;
  return (
    <Page
      {...rest}
      slide={slide}
      arrangement={arrangement}
      cut={cut}
      step={cut ? (steps[step] ?? 0) : Infinity}
      mark={mark}
      position={{ page, step }}
    />
  );
}
