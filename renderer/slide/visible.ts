import type { Block, Content } from '../../shared/deck/content.js';
import { count, plainText } from '../../shared/deck/walk.js';
import { loaded } from './load/libraries.js';

/** Whether content shows anything. Index marks, anchors and code for other programs do not. */
export function isVisible(content: Content): boolean {
  switch (content.kind) {
    case 'text':
      return content.text.trim() !== '';
    case 'anchor':
    case 'break':
      return false;
    case 'embed':
      if (content.language === 'html') return loaded.html?.showsAnything(content) ?? false;
      return (content.language === 'math' || content.language === 'mermaid') && content.code.trim() !== '';
    case 'code':
      return content.lines.length > 0;
    case 'table':
      return content.rows.length > 0;
    case 'index':
      return content.groups.length > 0;
    case 'list':
      return content.items.length > 0;

    case 'footnote':
    case 'checkbox':
    case 'image':
    case 'media':
    case 'cloud':
    case 'rule':
      return true;
    default:
      return ('blocks' in content ? content.blocks : content.children).some(isVisible);
  }
}

/** Whether a block is a paragraph of nothing but images. */
export const isGallery = (block: Block): boolean =>
  block.kind === 'paragraph' && count([block], 'image') > 0 && plainText([block]).trim() === '';
