import { escapeUTF8 } from 'entities/escape';
import { oneLine } from '../../text/characters.js';

export const XML_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';

type Attributes = Readonly<Record<string, string | number | undefined>>;

/** The attributes are escaped here. The content is XML already; without any, the element is an empty one. */
export function element(name: string, content?: string, attributes: Attributes = {}): string {
  const pairs = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? '' : ` ${key}="${escapeUTF8(oneLine(String(value)))}"`,
  );
  const start = `<${name}${pairs.join('')}`;
  return content === undefined ? `${start}/>` : `${start}>${content}</${name}>`;
}

/** An element whose children have lines of their own. */
export const container = (name: string, content: string, attributes?: Attributes): string =>
  element(name, content && `\n${content}\n`, attributes);
