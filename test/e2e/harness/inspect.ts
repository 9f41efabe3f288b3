// Looks at the shown slide as the audience would. It runs in the page.
import type { SlideContent } from '../../../shared/publish/slide.js';
import { visit } from '../../../shared/deck/walk.js';

export interface Inspection {
  /** All that is visible in the title and in the body. */
  title: string;
  text: string;
  /** Text and images that leave the slide, run into the footer, scroll or are too small. */
  faults: string[];
}

const SMALL_TYPE = 'pre, code, sub, sup, .sl-source';

function faultsOfText(node: Text, slide: DOMRect, bottom: number): string[] {
  const parent = node.parentElement!;
  const name = `"${node.data.slice(0, 30)}"`;
  const range = document.createRange();
  range.selectNodeContents(node);
  const boxes = [...range.getClientRects()];
  const faults = boxes.some((box) => isOutside(box, slide, bottom)) ? [`${name} is outside`] : [];
  if (parent.closest('.katex, svg')) return faults;
  const body = parent.closest<HTMLElement>('.sl-body');
  const scale = body ? body.getBoundingClientRect().width / body.offsetWidth : slide.height / 720;
  const share = (parseFloat(getComputedStyle(parent).fontSize) * scale) / slide.height;
  return share * (parent.closest(SMALL_TYPE) ? 45 : 36) < 0.999 ? [...faults, `${name} is too small`] : faults;
}

const isOutside = (box: DOMRect, slide: DOMRect, bottom: number) =>
  box.left < slide.left || box.right > slide.right || box.top < slide.top || box.bottom > bottom;

export function inspect(): Inspection {
  const root = document.querySelector('[data-slide]')!;
  const slide = root.getBoundingClientRect();
  const bottom = root.querySelector('.sl-footer')?.getBoundingClientRect().top ?? slide.bottom;
  const faults: string[] = [];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  for (let node; (node = walker.nextNode() as Text | null);) {
    const isContent =
      node.parentElement!.closest('.sl-body, .sl-title') && !node.parentElement!.closest('.katex-mathml');
    if (isContent && node.data.trim()) faults.push(...faultsOfText(node, slide, bottom));
  }
  for (const element of root.querySelectorAll('.sl-body *')) {
    if (element.matches('img, video, .sl-diagram') && isOutside(element.getBoundingClientRect(), slide, bottom)) {
      faults.push(`${element.tagName} is outside`);
    }
    const mayClip = element instanceof HTMLElement && !element.matches('img, video, audio, hr, .katex *');
    if (mayClip && getComputedStyle(element).overflow !== 'visible') faults.push(`${element.tagName} clips or scrolls`);
  }
  const textOf = (selector: string) => root.querySelector<HTMLElement>(selector)?.innerText ?? '';
  return { title: textOf('.sl-title'), text: textOf('.sl-body'), faults };
}

/** The words of a chapter's text, whatever its layout. */
export function wordsOf({ title, blocks, docstreams }: SlideContent): string[] {
  const words: string[] = [];
  visit([...title, ...blocks, ...docstreams.flatMap((stream) => stream.blocks)], (content) => {
    if (content.kind === 'text') words.push(...(content.text.match(/\S+/g) ?? []));
  });
  return words;
}
