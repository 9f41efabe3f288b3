/** Whether an address only leads somewhere. `javascript:`, `run:` and their like would act. */
export const isHarmless = (url: string): boolean =>
  url !== '' && /^(?:(?:https?|ftp|mailto|news|irc):|[^:]*(?:[/?#]|$))/i.test(url);

/** In ASCII, and without the characters that mean something to some target: quotes, brackets, spaces. */
export const encodedUrl = (url: string): string =>
  url.replace(/[^\w!#$%&*+,./:=?@~-]/gu, (character) =>
    [...new TextEncoder().encode(character)]
      .map((byte) => `%${byte.toString(16).toUpperCase().padStart(2, '0')}`)
      .join(''),
  );

/** The manual that a link from POD leads to: `Foo::Bar` or `ls(1)`. */
export function manualAt(url: string): string | undefined {
  const [, command, section] = /^https:\/\/manpages\.debian\.org\/([\w.:-]+)\.(\d\w*)$/.exec(url) ?? [];
  return command ? `${command}(${section})` : /^https:\/\/metacpan\.org\/pod\/([\w.:-]+)(?:#|$)/.exec(url)?.[1];
}
