// Waits until a page can be printed.
import { inTime } from '../../slide/index.js';

const PATIENCE_MS = 30_000;
/** Many a video opens in black, so its picture is taken this many seconds in. */
const STILL_AT = 1;

const next = (element: HTMLElement, event: string): Promise<unknown> =>
  new Promise((resolve, reject) => {
    element.addEventListener(event, resolve);
    // The error of a video's `source` does not bubble.
    element.addEventListener('error', reject, true);
  });

/** A browser prints a video as a black box. The style sheet hides it, and this puts a still in its place. */
async function addStill(video: HTMLVideoElement): Promise<void> {
  const isOutOfSources = video.networkState === video.NETWORK_NO_SOURCE && video.currentSrc !== '';
  if (video.error || isOutOfSources || video.nextElementSibling?.hasAttribute('data-still')) return;
  if (video.readyState === video.HAVE_NOTHING) await next(video, 'loadedmetadata');
  video.currentTime = Math.min(STILL_AT, video.duration / 2);
  await next(video, 'seeked');
  const canvas = Object.assign(document.createElement('canvas'), {
    width: video.videoWidth,
    height: video.videoHeight,
  });
  canvas.getContext('2d')?.drawImage(video, 0, 0);
  const still = Object.assign(new Image(), { src: canvas.toDataURL('image/jpeg', 0.9), decoding: 'sync' });
  still.toggleAttribute('data-still');
  // In an original, the deck's own rules have placed the video.
  if (video.getRootNode() !== document) {
    const style = getComputedStyle(video);
    for (const name of style) still.style.setProperty(name, style.getPropertyValue(name));
    video.style.setProperty('display', 'none', 'important');
  }
  video.after(still);
  await next(still, 'load');
}

export async function settle(box: HTMLElement): Promise<void> {
  // Fonts are asked for only by a layout.
  box.getBoundingClientRect();
  const originals = [...box.querySelectorAll('.sl-original')].flatMap(({ shadowRoot }) => shadowRoot ?? []);
  const all = <Tag extends 'img' | 'video'>(tag: Tag): HTMLElementTagNameMap[Tag][] =>
    [box, ...originals].flatMap((tree) => [...tree.querySelectorAll(tag)]);
  const images = all('img').map((image) => image.complete || next(image, 'load'));
  const stills = all('video').map(addStill);
  await inTime(Promise.allSettled([document.fonts.ready, ...images, ...stills]), PATIENCE_MS);
}
