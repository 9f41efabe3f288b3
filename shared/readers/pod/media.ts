// POD has no code for video and sound, so talks use HTML for them. Sanitised HTML plays nothing, but Lectern's tags do.
import { decodeHTMLAttribute } from 'entities/decode';

export interface Medium {
  readonly tag: 'AUDIO' | 'VIDEO';
  readonly src: string;
}

const MEDIA_TAG = /<!--.*?(?:-->|$)|<(audio|video|source)\b([^<>]*)>/gis;
const SRC = /\ssrc\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"']+))/i;

/** Each `<audio>` and `<video>`, with its first source. */
export function mediaIn(html: string): Medium[] {
  const media: Medium[] = [];
  let tag: Medium['tag'] | undefined;
  for (const [, element = '', attributes = ''] of html.matchAll(MEDIA_TAG)) {
    const name = element.toUpperCase();
    if (name === 'AUDIO' || name === 'VIDEO') tag = name;
    const src = SRC.exec(attributes)?.slice(1).join('');
    if (!tag || !src) continue;
    media.push({ tag, src: decodeHTMLAttribute(src) });
    tag = undefined;
  }
  return media;
}
