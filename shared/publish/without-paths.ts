import { baseName } from '../text/paths.js';
import type { SlideContent } from './slide.js';

/**
 * The slide with short names for its images and media. Their paths would tell whoever follows the talk about the
 * speaker's folders, and a `data:` URL would travel with every move.
 */
export function withoutPaths(slide: SlideContent): SlideContent {
  const sources = Object.keys(slide.assets);
  if (sources.length === 0) return slide;
  const names = new Map(
    sources.map((src, i) => [src, src.startsWith('data:') ? `data:${i}` : `${i}/${baseName(src)}`]),
  );
  const renamed = (src: string): string => names.get(src) ?? '';
  const replace = (key: string, value: unknown): unknown => {
    if (typeof value === 'string') return key === 'src' || key === 'logo' ? (names.get(value) ?? value) : value;
    if (key !== 'sources' || !value) return value;
    return Object.fromEntries(
      Object.entries(value as Record<string, string>).map(([written, src]) => [written, renamed(src)]),
    );
  };
  const assets = Object.fromEntries(Object.entries(slide.assets).map(([src, asset]) => [renamed(src), asset]));
  return JSON.parse(JSON.stringify({ ...slide, assets }, replace)) as SlideContent;
}
