// What embedded HTML and SVG may hold. Classes are left out: they would pick up the styles of the page around.
import type { Schema } from 'hast-util-sanitize';

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const HTML_TAGS = words(`
  a abbr address b bdi bdo big blockquote br caption center cite code col colgroup dd del dfn div dl dt em figcaption
  figure font h1 h2 h3 h4 h5 h6 hr i img ins kbd li mark ol p pre q rp rt ruby s samp small span strike strong sub
  sup table tbody td tfoot th thead time tr tt u ul var wbr`);

export const SVG_TAGS = words(`
  circle clipPath defs desc ellipse foreignObject g line linearGradient marker mask path pattern polygon polyline
  radialGradient rect stop switch symbol text textPath title tspan use`);

const SVG_ATTRIBUTES = words(`
  clipPath clipRule cx cy d dominantBaseline dx dy fill fillOpacity fillRule fontFamily fontSize fontStyle fontWeight
  fx fy gradientTransform gradientUnits id markerEnd markerHeight markerMid markerStart markerUnits markerWidth mask
  offset opacity orient patternTransform patternUnits points preserveAspectRatio r refX refY rx ry stopColor
  stopOpacity stroke strokeDashArray strokeDashOffset strokeLineCap strokeLineJoin strokeOpacity strokeWidth
  textAnchor transform viewBox x x1 x2 y y1 y2`);

export const SCHEMA: Schema = {
  tagNames: [...HTML_TAGS, 'svg', ...SVG_TAGS],
  strip: words('script style template iframe object embed noscript noembed noframes textarea select'),
  ancestors: {
    ...Object.fromEntries(words('caption col colgroup tbody td tfoot th thead tr').map((tag) => [tag, ['table']])),
    ...Object.fromEntries(SVG_TAGS.map((tag) => [tag, ['svg']])),
  },
  attributes: {
    ...Object.fromEntries(['svg', ...SVG_TAGS].map((tag) => [tag, SVG_ATTRIBUTES])),
    use: [...SVG_ATTRIBUTES, ['href', /^#/], ['xLinkHref', /^#/]],
    textPath: [...SVG_ATTRIBUTES, ['href', /^#/], ['xLinkHref', /^#/]],
    a: ['href'],
    img: ['src', 'alt'],
    font: ['color', 'size', 'face'],
    ol: ['start', 'type', 'reversed'],
    '*': words('align ariaLabel bgColor border colSpan dir height lang rowSpan scope style title vAlign width'),
  },
  clobber: [],
  protocols: {},
  required: {},
};

/** None of these can take an element out of the flow, or show what a step hides. */
export const STYLE_PROPERTY = new RegExp(
  `^(?:${words(`
    color background(?:-color|-image)? opacity font(?:-\\w+)? line-height letter-spacing vertical-align
    text-(?:align|anchor|decoration|shadow|transform) list-style(?:-type)? (?:margin|padding|border)(?:-\\w+){0,2}
    box-shadow (?:min-|max-)?width (?:max-)?height aspect-ratio object-fit display float clear columns column-count
    (?:row-|column-)?gap (?:flex|grid|align|justify|place)(?:-\\w+){0,2} (?:fill|stroke|stop)(?:-\\w+)?`).join('|')})$`,
);
