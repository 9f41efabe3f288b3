// Paths as a file manager gives them: CommonMark allows no spaces in them, and takes backslashes for escapes.
import type { MarkdownIt, StateInline } from 'markdown-it';

const PATH = String.raw`(?:[^()<>"\n]|\([^()<>"\n]{0,40}\)){1,400}?\.[A-Za-z][A-Za-z\d]{1,4}`;
const IMAGE = new RegExp(String.raw`!\[([^[\]\n]*)\]\( *(?! )(${PATH})(?: +"[^"\n]*")? *\)`, 'y');

function typedImage(state: StateInline, silent: boolean): boolean {
  IMAGE.lastIndex = state.pos;
  const [, alt = '', path = ''] = state.src[state.pos] === '!' ? (IMAGE.exec(state.src) ?? []) : [];
  const end = IMAGE.lastIndex;
  if (!/ /.test(path) && (!path.includes('\\') || path.includes('://'))) return false;
  if (end > state.posMax) return false;
  if (!silent) {
    const token = state.push('image', 'img', 0);
    token.attrSet('src', path);
    state.md.inline.parse(alt, state.md, state.env, (token.children = []));
  }
  state.pos = end;
  return true;
}

export function imagePaths(md: MarkdownIt): void {
  md.inline.ruler.before('image', 'typed_image', typedImage);
}
