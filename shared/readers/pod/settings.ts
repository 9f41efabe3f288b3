// What a `lectern` region says.
import type { Block } from './blocks.js';

const SETTING = /([^\s=]+)(?:=(?:"([^"]*)"|(\S*)))?/g;

/** This setting shapes the chapters, so it is read before them and holds for the whole document. */
export const SLIDE_LEVEL = 'slide-level';

export const isSlideLevel = (value = ''): boolean => /^[1-6]$/.test(value);

export const settingsOf = (data: string): { name: string; value?: string }[] =>
  [...data.matchAll(SETTING)].map(([, name = '', quoted, value = quoted]) => ({ name, value }));

export function slideLevelIn(blocks: readonly Block[]): number | undefined {
  const settings = blocks.flatMap((block) => (block.kind === 'settings' ? settingsOf(block.data) : []));
  const setting = settings.findLast(({ name, value }) => name === SLIDE_LEVEL && isSlideLevel(value));
  return setting && Number(setting.value);
}
