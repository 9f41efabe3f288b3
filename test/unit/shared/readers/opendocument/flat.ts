// Small documents for tests, flat or zipped.
import { strToU8, zipSync } from 'fflate';
import { outline, readTokens } from '../pod/outline.js';

const PREFIXES = { office: 0, style: 0, text: 0, table: 0, presentation: 0, draw: 'drawing', svg: 'svg-compatible' };
const NAMESPACES = Object.entries({ ...PREFIXES, fo: 'xsl-fo-compatible' })
  .map(([prefix, name]) => `xmlns:${prefix}="urn:oasis:names:tc:opendocument:xmlns:${name || prefix}:1.0"`)
  .join(' ');

/** Pages are 28 by 21 cm. */
export const flat = (kind: string, body: string, styles = '') =>
  `<office:document ${NAMESPACES} xmlns:xlink="http://www.w3.org/1999/xlink">
    <office:automatic-styles>${styles}<style:page-layout style:name="page">
      <style:page-layout-properties fo:page-width="28cm" fo:page-height="21cm"/></style:page-layout>
    </office:automatic-styles>
    <office:master-styles><style:master-page style:page-layout-name="page"/></office:master-styles>
    <office:body><office:${kind}>${body}</office:${kind}></office:body>
  </office:document>`;

export const zipped = (entries: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(entries).map(([name, data]) => [name, typeof data === 'string' ? strToU8(data) : data]),
    ),
  );

export async function shown(content: string | Uint8Array) {
  const { tokens, warnings } = await readTokens({ file: '/talks/a.odp', content });
  return [outline(tokens), ...warnings].join(' ! ');
}

export const p = (text: string, style = '') => `<text:p text:style-name="${style}">${text}</text:p>`;
export const span = (style: string, text: string) => `<text:span text:style-name="${style}">${text}</text:span>`;

export const textStyle = (name: string, properties: string, parent = '') =>
  `<style:style style:name="${name}" style:family="text" style:parent-style-name="${parent}">
    <style:text-properties ${properties}/></style:style>`;
