// The layer behind a slide: a colour, a gradient, a picture, a video or a page.
import { colord, extend } from 'colord';
import names from 'colord/plugins/names';
import { isColour } from '../../rules/backdrops.js';
import type { Attributes } from '../../tree/element.js';
import { attributesHtml } from '../html.js';

extend([names]);

/** A theme keeps a page a little smaller than its box. */
const FILLING = 'width:100%;height:100%;max-width:none;max-height:none;border:0';

type Setting = (name: string) => string | undefined;

const styleOf = (values: Record<string, string | undefined>): string =>
  Object.entries(values)
    .flatMap(([name, value]) => (value ? `${name}:${value}` : []))
    .join(';');

/** Undefined for what is no colour, or one that lets the theme's through. */
export function isDark(colour = ''): boolean | undefined {
  const parsed = colord(colour);
  return parsed.isValid() && parsed.alpha() > 0 ? parsed.isDark() : undefined;
}

function mediumHtml(setting: Setting): string {
  const [videos, page] = [setting('-video'), setting('-iframe')];
  if (page) return `<iframe${attributesHtml([['src', page]])} style="${FILLING}"></iframe>`;
  if (!videos) return '';
  const flags = ['loop', 'muted'].filter((flag) => (setting(`-video-${flag}`) ?? 'false') !== 'false');
  const sources = videos.split(',').map((src) => `<source${attributesHtml([['src', src.trim()]])}>`);
  return `<video autoplay ${flags.join(' ')}>${sources.join('')}</video>`;
}

/** `data-background` alone may be any kind of background. */
export function backgroundOf(slide: Attributes, usual?: string): { html: string; isDark?: boolean } {
  const setting: Setting = (name) => slide.get(`data-background${name}`);
  const any = setting('') ?? ((setting('-color') ?? setting('-image')) ? undefined : usual) ?? '';
  const isCss = isColour(any) || /(?:gradient|url)\(/.test(any);
  const image = setting('-image') ?? (isCss ? undefined : any);
  const ground = styleOf({
    background: isCss ? any : undefined,
    'background-color': setting('-color'),
    'background-image': setting('-gradient'),
  });
  const content = styleOf({
    'background-image': image && (image.startsWith('url(') ? image : `url(${JSON.stringify(image.trim())})`),
    'background-size': setting('-size'),
    'background-repeat': setting('-repeat'),
    'background-position': setting('-position'),
    opacity: setting('-opacity'),
  });
  const outer = attributesHtml([
    ['class', `slide-background present ${slide.get('class') ?? ''}`],
    ['style', ground],
    ['data-background-size', setting('-size')],
  ]);
  const inner = `<div class="slide-background-content"${attributesHtml([['style', content]])}>${mediumHtml(setting)}</div>`;
  return {
    html: `<div class="backgrounds"><div${outer}>${inner}</div></div>`,
    isDark: isDark(setting('-color') ?? any),
  };
}
