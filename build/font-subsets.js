// The fonts for originals come in many scripts and two formats. Lectern carries the Latin ones, as WOFF2.
export const fontSubsets = () => ({
  name: 'font-subsets',
  enforce: 'pre',
  transform(css, id) {
    if (!/\/@fontsource\/[\w-]+\/[\w-]+\.css$/.test(id)) return undefined;
    const faces = css.match(/@font-face\s*\{[^}]*-latin-[^}]*\}/g) ?? [];
    return { code: faces.join('\n').replace(/,\s*url\([^)]*\.woff\)[^;]*/g, ''), map: null };
  },
});
