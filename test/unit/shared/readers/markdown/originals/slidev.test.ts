import { posix } from 'node:path';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { elementsIn, stepRanges, type MarkupNode } from '../../../../../../shared/publish/original.js';
import { publish } from '../../../../../../shared/publish/publication.js';
import { read } from '../../../../../../shared/readers/read.js';

const textOf = (node: MarkupNode, step = Infinity): string => {
  if (typeof node === 'string') return node;
  const { 'data-steps': steps, 'data-hold': hold } = node.attributes;
  const isOff = steps !== undefined && hold !== 'none' && !stepRanges(steps).some(([a, b]) => step >= a && step <= b);
  return isOff ? '' : node.children.map((child) => textOf(child, step)).join('');
};

async function drawn(markdown: string, head = '', others: Record<string, string> = {}) {
  const held = new Map(Object.entries(others).map(([name, text]) => [posix.resolve('/talk', name), text]));
  const settings = async (name: string, from: string) => {
    const file = posix.resolve(posix.dirname(from), name);
    return held.has(file) ? { file, content: new TextEncoder().encode(held.get(file)) } : undefined;
  };
  const files = {
    settings,
    include: async (name: string, from: string) => (await settings(name, from)) ?? Promise.reject(new Error('none')),
    exists: async (path: string) => held.has(path),
    firstOf: (paths: readonly string[]) => paths.find((path) => held.has(path)),
  };
  const content = `---\nhighlighter: shiki\nlayout: default\n${head}\n---\n\n${markdown}`;
  const { stream, diagnostics } = await read({ file: '/talk/deck.md', content, look: 'original' }, { files });
  const original = (await publish(stream)).drawnChapter(1).original!;
  const elements = elementsIn(original.root);
  return {
    original,
    elements,
    css: original.sheets.map(({ css }) => css).join(''),
    problems: diagnostics.map(({ message }) => message),
    withClass: (name: string) => elements.filter(({ attributes }) => attributes.class?.split(' ').includes(name)),
    /** What is fully shown at each step, without white space. */
    steps: Array.from({ length: original.steps + 1 }, (_, step) => textOf(original.root, step).replace(/\s/g, '')),
  };
}

describe('clicks', () => {
  it.each([
    ['<i v-click>a</i><i v-after>b</i><i v-click>c</i>', '|ab|abc'],
    ['<i v-click="2">a</i><i v-click="1">b</i><i v-click>c</i>', '|bc|abc'],
    [`<i v-click="'+2'">a</i><i v-click="'-1'">b</i>`, '|b|ab'],
    ['<i v-click="[1, 3]">a</i><i v-click.hide="[1, 2]">b</i>', 'b|a|ab|b'],
    ['<i v-click.hide>a</i><v-click hide>b</v-click>', 'ab|b|'],
    ['<v-click at="2">\n\na\n\nb\n\n</v-click>', '||ab'],
    ['<v-clicks>\n\n- a\n  - b\n- c\n\n</v-clicks>', '|ab|abc'],
    ['<v-clicks depth="2">\n\n- a\n- b\n  - c\n\n</v-clicks>\n\n<i v-click>d</i>', '|a|ab|abc|abcd'],
    ['<v-clicks :every="2">\n\n- a\n- b\n- c\n\n</v-clicks>', '|ab|abc'],
    ['<v-clicks>\n\n|h|\n|-|\n|a|\n|b|\n\n</v-clicks>', 'h|ha|hab'],
    ['<v-switch>\n<template #1>a</template>\n<template #2-4>b</template>\n</v-switch>', '|a|b|b'],
    ['<i v-mark>a</i><i v-click>b</i>', 'a|a|ab'],
    ['<i v-if="$clicks < 1">a</i><i v-else>b</i><i v-if="isOpen">c</i>', 'a|b'],
    ['```js {1|2|all}\na\nb\n```\n\n<i v-click>c</i>', 'a|b|ab|abc'],
    ["```js {hide|5|6}{startLine:5,maxHeight:'20px'}\na\nb\n```", '|a|b'],
    ['````md magic-move\n```js\na\n```\n```js {1|2}\nb\nc\n```\n````', 'a|b|c'],
  ])('steps through %j', async (markdown, expected) => {
    expect((await drawn(markdown)).steps.join('|')).toBe(expected);
  });

  it('takes the number of clicks from the front matter', async () => {
    expect((await drawn('<i v-click>a</i>', 'clicks: 2')).steps).toEqual(['', 'a', 'a']);
    expect((await drawn('<i v-click>a</i><i v-click>b</i>', 'clicks: 1')).steps).toEqual(['', 'a']);
  });
});

describe('styles', () => {
  it('sets up the canvas, the scheme, the fonts and the colour', async () => {
    const head =
      "canvasWidth: 800\naspectRatio: 4/3\ncolorSchema: dark\nfonts:\n  sans: Lato\nthemeConfig:\n  primary: '#123'";
    const { original, css, problems } = await drawn('a', head);
    expect(original).toMatchObject({ size: { width: 800, height: 600 }, isDark: true });
    expect(css).toContain('--slidev-sans:"Lato",');
    expect(css).toContain('--slidev-theme-primary:#123');
    expect(problems).toEqual([]);
  });

  it('generates the utilities of classes and attributes', async () => {
    const { css, withClass } = await drawn('<p class="abs-br dark:(m-1 p-1)" text="sm" w-1/2>a</p>', 'class: pt-9');
    for (const part of ['.abs-br{position:absolute', '.dark .dark\\:p-1{padding:4px', '[text~="sm"]{', '.pt-9{'])
      expect(css).toContain(part);
    expect(withClass('w-1/2')).toHaveLength(1);
  });

  it('compiles the sheets of the deck and of a slide', async () => {
    const { css } = await drawn('<style>\nul { li::before { --uno: p-2; } }\n</style>', '', {
      'styles/index.ts': "import './a.css'\nrun()",
      'styles/a.css': ".a { @apply m-1 dark:m-2; b { color: theme('colors.red.500') } }",
    });
    for (const part of ['.a{margin:4px;}', '.dark .a{margin:8px;}', '.a b{color:#ef4444;}'])
      expect(css).toContain(part);
    expect(css).toContain('ul li:not([data-unscoped])::before{padding:8px;}');
  });

  it('does not flatten rules that multiply without end', async () => {
    const { css } = await drawn(`<style>.kept{top:0}${'a,b{'.repeat(40)}top:0${'}'.repeat(40)}</style>`);
    expect(css).toContain('.kept');
  });
});

describe('layouts', () => {
  it('fills the columns, and gives them the class', async () => {
    const { withClass } = await drawn('a\n\n::right::\n\nb', 'layout: two-cols\nclass: x');
    expect(withClass('x').map((column) => textOf(column).trim())).toEqual(['a', 'b']);
  });

  it('keeps the slots of another layout in source order', async () => {
    const slots = 'a\n::left::\nb\n::center::\nc\n::right::\nd\n::footer::\ne';
    const { steps, withClass, problems } = await drawn(slots, 'layout: mine');
    expect(steps).toEqual(['abcde']);
    expect(withClass('slidev-columns')[0]?.children).toHaveLength(3);
    expect(problems).toEqual(['the layout "mine" cannot be run, so a plain one is used']);
  });

  it('reports another theme once, and fills its empty cover', async () => {
    const { steps, problems } = await drawn('', 'theme: geist\nlayout: mine\ntitle: Tea');
    expect(steps).toEqual(['Tea']);
    expect(problems).toEqual([expect.stringContaining('"geist"')]);
  });

  it('finds pictures where the browser would', async () => {
    const { problems } = await drawn('<img :src="`${base}a.png`">', 'image: ../a.png', { 'public/a.png': '' });
    expect(problems).toEqual([]);
  });
});

describe('components', () => {
  it('draws icons of its own sets and of installed ones', async () => {
    const set = JSON.stringify({ prefix: 'my-set', icons: { dot: { body: '<circle r="3"/>' } } });
    const icons = '<uim-rocket/> <carbon:add/> <CarbonAdd/> <i class="i-carbon-add"/> <my-set-dot/> <logos-vue/>';
    const { elements, problems } = await drawn(icons, '', { 'node_modules/@iconify-json/my-set/icons.json': set });
    expect(elements.filter(({ tag }) => tag === 'svg:svg')).toHaveLength(5);
    expect(problems).toEqual(['there is no icon "logos-vue"']);
  });

  it('draws the built-in ones without a word', async () => {
    const { steps, elements, problems } = await drawn(
      '# A\n\n<Toc/>\n\n<Link to="1">b</Link> <SlideCurrentNo/>/{{ $slidev.nav.total }} `{{ c }}`\n\n' +
        '<Arrow x1="0" y1="0" x2="9" y2="0"/>\n\n<Transform :scale="0.5">d</Transform>\n\n<i v-drag="[1,2,3,4]">e</i>',
    );
    expect(steps).toEqual(['AAb1/1{{c}}de']);
    expect(elements.filter(({ attributes }) => 'data-jump' in attributes)).toHaveLength(2);
    const styles = elements.map(({ attributes }) => attributes.style).join('');
    expect(styles).toContain('scale(0.5)');
    expect(styles).toContain('left:1px;top:2px;width:3px;height:4px');
    expect(problems).toEqual([]);
  });

  it('shows the children or the name of any other', async () => {
    const { steps, problems } = await drawn('<Card title="a"><template #x>b</template></Card>\n\n<Chart/> {{ f() }}');
    expect(steps).toEqual(['abChart…']);
    expect(problems).toEqual([
      expect.stringContaining('{{ }}'),
      expect.stringContaining('<Card>'),
      expect.stringContaining('<Chart>'),
    ]);
  });
});

it('keeps notes and front matter out of the original', async () => {
  const { original } = await drawn(
    '<!-- secret -->\na\n\n<RenderWhen context="presenter">secret</RenderWhen>\n\n<p hidden v-click>secret</p>\n\n<!-- secret -->',
    'info: secret',
  );
  expect(JSON.stringify(original)).not.toContain('secret');
});

it('draws any mix of its syntax, and never the notes', async () => {
  const piece = fc.constantFrom(
    ...['<v-clicks every="0" depth="x">', '</v-clicks>', '<v-switch at="z">', '<template #9-1>', '::right::', '- a'],
    ...['<i v-click="[3,]" v-if="$clicks>1" v-mark="{">', '<Toc/>', '<Arrow/>', '<v-drag pos=",">', '{{', '}}', ''],
    ...['<style>a{@apply (;&{</style>', '```js {|}{at:}\nb\n```', '<!-- secret -->', '<notes>secret</notes>'],
  );
  await fc.assert(
    fc.asyncProperty(fc.array(piece, { maxLength: 12 }), async (pieces) => {
      expect(JSON.stringify((await drawn(pieces.join('\n'))).original.root)).not.toContain('secret');
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe('Vue files', () => {
  const vue = (template: string, script = '', style = '') =>
    `<script setup>\n${script}\n</script>\n<template>\n${template}\n</template>\n${style}`;
  const CARD = '<div class="card">{{ props.topLine }}<b v-if="hot">!</b><i v-else>.</i><slot>none</slot></div>';

  it.each([
    "defineProps({\n  topLine: { type: String, default: 'T' }, // it's the title\n  hot: Boolean })",
    "withDefaults(defineProps<{\n  topLine?: string\n  hot?: boolean\n}>(), { topLine: 'T' })",
    "interface Props { topLine?: string; hot?: boolean }\nconst { topLine = 'T' } = defineProps<Props>()",
  ])('fills in the props of %j', async (script) => {
    const { steps, problems, withClass } = await drawn(
      '<my-card/>\n<MyCard v-click class="p-1" top-line="a" hot>b</MyCard>',
      '',
      {
        'components/MyCard.vue': vue(CARD, script),
      },
    );
    expect(steps).toEqual(['T.none', 'T.nonea!b']);
    expect(withClass('card').map(({ attributes }) => attributes.class)).toEqual([
      'card',
      'card p-1 slidev-vclick-target',
    ]);
    expect(problems).toEqual([]);
  });

  it('draws the layout of an installed theme with its styles, and nothing that is private', async () => {
    const theme = 'node_modules/slidev-theme-tea';
    const { original, steps, css, problems } = await drawn(
      'a\n\n::side::\nb\n\n::unused::\nSECRET\n\n<!-- SECRET -->',
      'theme: tea\nlayout: split\nwho: me\nother: SECRET',
      {
        [`${theme}/package.json`]: '{"slidev":{"defaults":{"fonts":{"sans":"Lato"}}}}',
        [`${theme}/styles/index.css`]: '@import "leaves/green.css";',
        'node_modules/leaves/green.css': '.tea { color: red }',
        [`${theme}/components/Footer.vue`]: vue('<footer>{{ $page }}<!-- SECRET --></footer>'),
        [`${theme}/layouts/split.vue`]: vue(
          '<div class="slidev-layout"><slot name="side"/><slot/>{{ who }}<Footer/></div>',
          "defineProps(['who'])",
          '<style scoped>div :deep(p) { @apply m-1 }</style>',
        ),
        'global-top.vue': vue('<p>top</p>'),
      },
    );
    expect(steps).toEqual(['bame1top']);
    expect(css).toMatch(/\.tea\b[^]*div\[data-v-\d+\] p/);
    expect(css).toMatch(/--slidev-sans:\s*"Lato"/);
    expect(JSON.stringify(original)).not.toContain('SECRET');
    expect(problems).toEqual([]);
  });

  it.each([
    ['<p>{{ a + 1 }}</p>', '<Box/>'],
    ['<p v-for="x in a">x</p>', '<Box/>'],
    ['<p @click="go">x</p>', '<Box/>'],
    ['<p v-if="open">x</p>', '<Box/>'],
    ['<p>{{ a }}</p>', '<Box :a="count"/>'],
    ['<p><Box/></p>', '<Box/>'],
  ])('leaves %s in %s a placeholder', async (template, use) => {
    const { steps, problems } = await drawn(use, '', { 'components/Box.vue': vue(template, "defineProps(['a'])") });
    expect(steps).toEqual(['Box']);
    expect(problems).toContain('the component <Box> cannot be run');
  });

  it('leaves the scripted parts of a layout out, and fills the cover that is then empty', async () => {
    const { steps, problems } = await drawn('', 'theme: ./theme\nlayout: cover\ntitle: Tea', {
      'theme/package.json': '{}',
      'theme/layouts/cover.vue': vue('<div><Heading/></div><Teleport to="body">sky</Teleport>'),
      'theme/components/Heading.vue': vue('<h1>{{ computed }}</h1>'),
    });
    expect(steps).toEqual(['Tea']);
    expect(problems).toEqual(['the component <Heading> cannot be run', 'the component <Teleport> cannot be run']);
  });

  it('refuses components that multiply', async () => {
    const files = [1, 2, 3, 4, 5, 6].map((n) => [`components/C${n}.vue`, vue(`<C${n + 1}/>`.repeat(30))] as const);
    const { problems, elements } = await drawn('<C1/>', '', Object.fromEntries(files));
    expect(problems).toContain('components/C4.vue uses itself or is too large, so it is not drawn');
    expect(elements.length).toBeLessThan(50_000);
  });

  it('draws any file', async () => {
    const pieces = fc.constantFrom(
      '<div>',
      '</div>',
      '<slot/>',
      '<Box>',
      '<p v-else>',
      '{{',
      '}}',
      'a',
      '<svg>',
      '</template>',
      '<!--',
    );
    const text = fc.array(pieces).map((some) => some.join(''));
    await fc.assert(
      fc.asyncProperty(text, async (template) => {
        const { steps } = await drawn('end\n\n<Box/>', '', { 'components/Box.vue': vue(template) });
        expect(steps[0]).toMatch(/^end/);
      }),
      { seed: 1, numRuns: 40 },
    );
  });
});

it('curls apostrophes, except in code', async () => {
  expect((await drawn("# l'eau 'a' `l'eau`")).steps).toEqual(["l’eau'a'l'eau"]);
});

it('says once that editors and annotations are plain code', async () => {
  const blocks = ['{monaco}', '{monaco-run}', 'twoslash'].map((info) => `\`\`\`ts ${info}\na\n\`\`\``);
  expect((await drawn(blocks.join('\n\n'))).problems).toEqual([
    'code that is marked "monaco" is shown as plain code',
    'code that is marked "twoslash" is shown as plain code',
  ]);
});
