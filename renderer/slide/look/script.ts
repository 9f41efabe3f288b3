import { contentsOf, plainText } from '../../../shared/deck/walk.js';
import type { SlideContent } from '../../../shared/publish/slide.js';
import { Recent } from '../../../shared/recent.js';

type Script = 'japanese' | 'korean' | 'other';

const scripts = new Recent<Script>(200);

/** Japanese, Korean and Chinese draw the same characters differently, so each gets its own fallback fonts. */
export function scriptOf(slide: SlideContent): Script {
  return scripts.obtain(slide.key, () => {
    const text = plainText(contentsOf(slide));
    if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(text)) return 'japanese';
    return /\p{Script=Hangul}/u.test(text) ? 'korean' : 'other';
  });
}
