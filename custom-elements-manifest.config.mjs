import { customElementJetBrainsPlugin } from 'custom-element-jet-brains-integration';
import { customElementVsCodePlugin } from 'custom-element-vs-code-integration';
import { RULES } from './dist/game/rules/rules.js';

const FOLDERS = [
  'src/elements/board',
  'src/elements',
  'src/replay',
  'src/puzzle',
  'src/analysis',
  'src/live',
];

/** The analyzer cannot follow the code that registers a folder's tags. */
const registrations = (modules, folder) => ({
  kind: 'javascript-module',
  path: `${folder}/register.ts`,
  declarations: [],
  exports: modules
    .filter(({ path }) => FOLDERS.find((one) => path.startsWith(one)) === folder)
    .flatMap(({ path, declarations }) =>
      declarations
        .filter(({ tagName }) => tagName)
        .map(({ name, tagName }) => ({
          kind: 'custom-element-definition',
          name: tagName,
          declaration: { name, module: path },
        })),
    ),
});

/** The tags that each interface is merged into. The analyzer reads only classes. */
const MERGED = {
  TicTacToeSettings: ['TicTacToe'],
  TicTacToeLiveSettings: ['TicTacToeLive'],
  SharedSettings: ['TicTacToe', 'TicTacToeLive'],
};
const PROPERTIES_ONLY = ['messages', 'secret', 'engine'];

const found = [];

/** Adds each setting in those interfaces to its tags, as a property and an attribute. */
const settings = {
  name: 'settings',
  analyzePhase({ ts, node }) {
    const classes = ts.isInterfaceDeclaration(node) && MERGED[node.name.text];
    for (const { name, type, jsDoc } of classes ? node.members.filter(ts.isGetAccessor) : [])
      found.push({
        classes,
        name: name.text,
        type: { text: type.getText() },
        description: jsDoc[0].comment,
      });
  },
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const tag of modules.flatMap(({ declarations }) => declarations)) {
      for (const { classes, name, ...field } of found) {
        if (!classes.includes(tag.name)) continue;
        const attribute = name.replace(/[A-Z]/g, '-$&').toLowerCase();
        const hasAttribute = !PROPERTIES_ONLY.includes(name);
        tag.members.push({ kind: 'field', name, ...field, ...(hasAttribute && { attribute }) });
        if (hasAttribute)
          (tag.attributes ??= []).push({ ...field, name: attribute, fieldName: name });
      }
    }
  },
};

const KEYWORDS = {
  Rule: RULES,
  Level: ['easy', 'medium', 'hard'],
  First: ['x', 'o', 'alternate'],
  Computer: ['x', 'o', 'both'],
  Look: ['marks', 'stones'],
  Confirm: ['always', 'small', 'never'],
};

/** Points the manifest at the built modules, and leaves out what is not public. */
const published = {
  name: 'published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
      privacy === 'public' && !isStatic && !name.startsWith('#');

    const tagNamed = (wanted) =>
      manifest.modules
        .flatMap(({ declarations }) => declarations)
        .find(({ name }) => name === wanted);
    const gameTag = tagNamed('TicTacToe');
    manifest.modules = manifest.modules.filter(({ path }) => !path.includes('/settings/'));
    for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
      // A method with overloads is listed once for each, and the first has the description.
      declaration.members &&= declaration.members.filter(isPublic).flatMap((member, _, all) => {
        const same = all.filter(({ name }) => name === member.name);
        return same[0] === member ? [Object.assign({}, ...same)] : [];
      });
      if (!declaration.tagName) continue;
      if (declaration.name === 'TicTacToeAnalysis')
        declaration.cssParts.push(
          ...tagNamed('TicTacToeReplay').cssParts.filter(({ name }) => name !== 'comment'),
        );
      if (/Board|Replay|Puzzle|Analysis/.test(declaration.name))
        declaration.cssProperties = gameTag.cssProperties.filter(
          ({ name }) => !name.includes('modal'),
        );
      // The analyzer takes the first argument of any dispatched event for its name, even a variable.
      declaration.events = declaration.events.filter(({ description }) => description);
    }
    manifest.modules.push(...FOLDERS.map((folder) => registrations(manifest.modules, folder)));

    const toBuilt = (key, value) =>
      key === 'path' || key === 'module'
        ? value.replace(/^\/?src\//, 'dist/').replace(/\.ts$/, '.js')
        : value;
    manifest.modules = JSON.parse(JSON.stringify(manifest.modules), toBuilt);

    // An editor can offer an attribute's values only if its type spells them out.
    for (const { attributes = [] } of manifest.modules.flatMap(
      ({ declarations }) => declarations,
    )) {
      for (const { type } of attributes.filter(({ type }) => KEYWORDS[type?.text]))
        type.text = KEYWORDS[type.text].map((word) => `'${word}'`).join(' | ');
    }
  },
};

export default {
  globs: [
    'src/elements/{tic-tac-toe,cell/cell,modal/modal}.ts',
    'src/elements/{tic-tac-toe-settings,events/events}.ts',
    'src/elements/settings/shared-settings.ts',
    'src/elements/board/tic-tac-toe-board.ts',
    'src/{replay,puzzle,analysis}/{tic-tac-toe-*,events}.ts',
    'src/live/{tic-tac-toe-live,live-settings,events}.ts',
  ],
  litelement: true,
  packagejson: false,
  plugins: [
    settings,
    published,
    // What an editor needs to complete and explain the tags in HTML and CSS.
    customElementVsCodePlugin({ outdir: 'dist/editors', hideLogs: true }),
    customElementJetBrainsPlugin({ outdir: 'dist/editors', packageJson: false, hideLogs: true }),
  ],
};
