// The little that readers need to know about paths, for Windows and POSIX alike.

const folderEnd = (path: string): number => Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1;

/** Whether `name` is a URL, such as `https:` or `data:`. A drive letter is no scheme. */
export const isUrl = (name: string): boolean => /^(?:[a-z][a-z\d+.-]+:|\/\/)/i.test(name);

export const baseName = (path: string): string => path.slice(folderEnd(path));

/** In lower case, without the dot. */
export const extensionOf = (path: string): string => /\.([^./\\]+)$/.exec(path)?.[1]?.toLowerCase() ?? '';

/** What `name` means when it is written in `file`. URLs and absolute paths stay as they are. */
export function beside(file: string, name: string): string {
  if (isUrl(name) || /^(?:[a-z]:)?[/\\]/i.test(name)) return name;
  return file.slice(0, folderEnd(file)) + name.replace(/^(?:\.\/)+/, '');
}

/** A part of a URL with its escapes decoded. One with a stray `%` stays as it is. */
export function percentDecoded(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
