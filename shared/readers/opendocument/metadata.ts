import { childOf, elementsOf, textOf, type Element } from './xml.js';

/** The document's properties as `$doc` variables. One that is not set is an empty string. */
export function readMetadata(root: Element | undefined): Record<string, string> & { docTitle: string } {
  const meta = childOf(root, 'office:meta');
  const field = (name: string): string => textOf(childOf(meta, name)).trim();
  const custom = (name: string): string =>
    textOf(
      elementsOf(meta, 'meta:user-defined').find(({ attributes }) => attributes['meta:name']?.toLowerCase() === name),
    ).trim();
  return {
    docTitle: field('dc:title'),
    docSubtitle: field('dc:subject'),
    docDescription: field('dc:description'),
    // The initial creator is often whoever made the template.
    docAuthor: custom('author') || field('dc:creator') || field('meta:initial-creator'),
    docDate: (field('dc:date') || field('meta:creation-date')).split('T', 1).join(''),
    docVersion: custom('version'),
    docCopyright: custom('copyright'),
  };
}
