import { isUrl } from '../text/paths.js';
import type { ReadContext } from './reader.js';
import { isTagStart, type Token } from './tokens.js';

/** Warns of each image or medium whose file is not there. The slide shows a placeholder for it. */
export async function reportMissingMedia(tokens: readonly Token[], { files, report }: ReadContext): Promise<void> {
  const checked = new Set<string>();
  for (const { name, options, at } of tokens.filter(isTagStart)) {
    const { src } = options;
    if (
      !['IMAGE', 'AUDIO', 'VIDEO'].includes(name) ||
      !src ||
      !at ||
      (isUrl(src) && !/^file:/i.test(src)) ||
      checked.has(src)
    )
      continue;
    checked.add(src);
    if (!(await files.exists(src))) report({ severity: 'warning', message: `there is no file ${src}`, at });
  }
}
