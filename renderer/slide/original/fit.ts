// Scales what asks to fit its width, and then the content as a whole if it would run off the page.
import type { Size } from '../../../shared/deck/content.js';

/** For one `data-fit` element, in pixels. */
interface Fitted {
  readonly scale: number;
  readonly height: number;
  readonly left: number;
}

/** All that one window found out about an original, so that another draws it alike. */
export interface OriginalCut {
  readonly fitted: readonly Fitted[];
  /** The factor for the `data-content` element, and the CSS that scales or aligns it. */
  readonly scale: number;
  readonly css: Readonly<Record<string, string>>;
}

const SMALLEST = 0.2;
const TRIES = 6;
/** In pixels. A line's box is taller than its letters. */
const TOLERANCE = 4;

const boxesIn = (root: Element): HTMLElement[] => [...root.querySelectorAll<HTMLElement>('[data-fit-box]')];
const contentIn = (root: Element): HTMLElement | null => root.querySelector('[data-content]');

function fitted(box: HTMLElement): Fitted {
  const { offsetWidth: width, offsetHeight: height } = box.firstElementChild as HTMLElement;
  const { maxHeight, textAlign } = getComputedStyle(box);
  const largest = box.parentElement?.dataset.fit === 'shrink' ? 1 : Infinity;
  const scale = Math.min(box.offsetWidth / width || 1, (parseFloat(maxHeight) || Infinity) / height, largest);
  const spare = box.offsetWidth - width * scale;
  const share = largest === 1 ? 0 : textAlign === 'center' ? 0.5 : /right|end/.test(textAlign) ? 1 : 0;
  return Number.isFinite(scale)
    ? { scale, height: height * scale, left: spare * share }
    : { scale: 1, height, left: 0 };
}

export function applyCut(root: Element, cut: OriginalCut): void {
  boxesIn(root).forEach((box, i) => {
    const { scale = 1, height = 0, left = 0 } = cut.fitted[i] ?? {};
    box.toggleAttribute('data-scaled', scale !== 1);
    if (scale === 1) return;
    box.style.height = `${height}px`;
    (box.firstElementChild as HTMLElement).style.transform = `translateX(${left}px) scale(${scale})`;
  });
  for (const [name, value] of Object.entries(cut.css)) contentIn(root)?.style.setProperty(name, value, 'important');
}

/** The boxes of text and pictures. What the author has placed by hand may cross the edge on purpose. */
function* inkOf(parent: Element): Generator<DOMRect> {
  const range = new Range();
  for (const node of parent.childNodes) {
    if (node instanceof Element) {
      const { position, overflowY, display } = getComputedStyle(node);
      if (position === 'absolute' || position === 'fixed' || display === 'none') continue;
      const isWhole =
        overflowY !== 'visible' || node.matches('img, svg, video, [data-math], [data-mermaid], [data-placeholder]');
      yield* isWhole ? [node.getBoundingClientRect()] : inkOf(node);
    } else if (node.textContent?.trim()) {
      range.selectNode(node);
      yield range.getBoundingClientRect();
    }
  }
}

function runsOff(content: Element, page: DOMRect): boolean {
  const beyond = ({ top, bottom, left, right }: DOMRect): number =>
    Math.max(page.top - top, bottom - page.bottom, page.left - left, right - page.right);
  return [...inkOf(content)].some((box) => box.height > 0 && beyond(box) > TOLERANCE);
}

/** Before version 123, Chromium ignores `align-content` on a block, by which Marp's themes centre a slide. */
function alignment(content: HTMLElement): Record<string, string> {
  const { display, alignContent, paddingTop, paddingBottom } = getComputedStyle(content);
  const share = alignContent.endsWith('center') ? 0.5 : alignContent.endsWith('end') ? 1 : 0;
  const inFlow = [...content.children].filter((child) => !/absolute|fixed/.test(getComputedStyle(child).position));
  const [first, last] = [inFlow[0], inFlow.at(-1)];
  if (display !== 'block' || share === 0 || !first || !last) return {};
  const { top, bottom } = content.getBoundingClientRect();
  const above =
    first.getBoundingClientRect().top - parseFloat(getComputedStyle(first).marginTop) - top - parseFloat(paddingTop);
  const below =
    bottom -
    parseFloat(paddingBottom) -
    last.getBoundingClientRect().bottom -
    parseFloat(getComputedStyle(last).marginBottom);
  const isAligned = above > TOLERANCE || below < TOLERANCE;
  return isAligned ? {} : { 'align-content': 'start', 'padding-top': `calc(${paddingTop} + ${below * share}px)` };
}

/** The box grows by as much as it is scaled down, so its ground still fills the page. Its lines break as before. */
function scaling(content: HTMLElement, page: Size): (scale: number) => Record<string, string> {
  // A table cell grows with its content, whatever size it is given.
  const [width, height] = [content.offsetWidth, Math.min(content.offsetHeight, page.height)];
  const { paddingLeft, paddingRight, marginRight, marginBottom } = getComputedStyle(content);
  return (scale) => {
    const more: Size = { width: width / scale - width, height: height / scale - height };
    return {
      'box-sizing': 'border-box',
      flex: 'none',
      'max-width': 'none',
      'max-height': 'none',
      width: `${width + more.width}px`,
      height: `${height + more.height}px`,
      'margin-right': `calc(${marginRight} - ${more.width}px)`,
      'margin-bottom': `calc(${marginBottom} - ${more.height}px)`,
      'padding-left': `calc(${paddingLeft} + ${more.width / 2}px)`,
      'padding-right': `calc(${paddingRight} + ${more.width / 2}px)`,
      transform: `scale(${scale})`,
      'transform-origin': '0 0',
    };
  };
}

/** `root` must be laid out at its own size. `atAnyStep` tells whether a test passes at any step that differs in size. */
export function measureCut(root: Element, atAnyStep: (test: () => boolean) => boolean): OriginalCut {
  for (const box of boxesIn(root)) box.toggleAttribute('data-scaled', true);
  let cut: OriginalCut = { fitted: boxesIn(root).map(fitted), scale: 1, css: {} };
  applyCut(root, cut);
  const content = contentIn(root);
  const page = (root.getRootNode() as ShadowRoot).host.getBoundingClientRect();
  if (!content) return cut;
  if (!atAnyStep(() => runsOff(content, page))) return { ...cut, css: alignment(content) };

  const cssAt = scaling(content, page);
  // Content that was too large should end up clear of the edge, and of a footer in the padding.
  const margin = Math.min(
    Math.max(parseFloat(getComputedStyle(content).paddingBottom), page.height / 50),
    page.height / 10,
  );
  const inner = (scale: number): DOMRect => new DOMRect(page.x, page.y, page.width, page.height - margin * scale);
  let [fits, fails] = [SMALLEST, 1];
  for (let i = 0; i < TRIES; i++) {
    const scale = (fits + fails) / 2;
    const tried = { ...cut, scale, css: cssAt(scale) };
    applyCut(root, tried);
    if (atAnyStep(() => runsOff(content, inner(scale)))) fails = scale;
    else [fits, cut] = [scale, tried];
  }
  // What fits at no scale is tied to the page's own size, and is left as its tool has it.
  return cut;
}
