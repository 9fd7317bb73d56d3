/** The analyzer cannot follow the code that registers a folder's tags. */
const registrations = (modules, folder) => ({
  kind: 'javascript-module',
  path: `${folder}/register.ts`,
  declarations: [],
  exports: modules
    .filter(({ path }) => path.startsWith(folder))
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

/** The analyzer reads classes, and a tag's settings are in an interface that is merged with its class. */
const settingsByTag = new Map();
const settings = {
  name: 'settings',
  analyzePhase({ ts, node }) {
    if (!ts.isInterfaceDeclaration(node) || !node.name.text.endsWith('Settings')) return;
    const fields = node.members.filter(ts.isGetAccessor).map(({ name, type, jsDoc }) => ({
      name: name.text,
      type: { text: type.getText() },
      description: jsDoc[0].comment,
    }));
    settingsByTag.set(node.name.text.replace('Settings', ''), fields);
  },
  packageLinkPhase({ customElementsManifest: { modules } }) {
    for (const tag of modules.flatMap(({ declarations }) => declarations)) {
      for (const field of settingsByTag.get(tag.name) ?? []) {
        const attribute = field.name.replace(/[A-Z]/g, '-$&').toLowerCase();
        const hasAttribute = !['messages', 'secret'].includes(field.name);
        tag.members.push({ kind: 'field', ...field, ...(hasAttribute && { attribute }) });
        if (hasAttribute)
          (tag.attributes ??= []).push({ ...field, name: attribute, fieldName: field.name });
      }
    }
  },
};

/** Points the manifest at the built modules, and leaves out what is not public. */
const published = {
  name: 'published',
  packageLinkPhase({ customElementsManifest: manifest }) {
    const isPublic = ({ name, privacy = 'public', static: isStatic }) =>
      privacy === 'public' && !isStatic && !name.startsWith('#');

    for (const declaration of manifest.modules.flatMap((module) => module.declarations)) {
      declaration.members &&= declaration.members.filter(isPublic);
      if (!declaration.tagName) continue;
      // The analyzer takes any dispatchEvent() for an event, and cannot name a subclass's type.
      declaration.events = declaration.events.filter(({ name }) => name);
    }
    manifest.modules.push(
      ...['src/elements', 'src/live'].map((folder) => registrations(manifest.modules, folder)),
    );

    const toBuilt = (key, value) =>
      key === 'path' || key === 'module'
        ? value.replace(/^\/?src\//, 'dist/').replace(/\.ts$/, '.js')
        : value;
    manifest.modules = JSON.parse(JSON.stringify(manifest.modules), toBuilt);
  },
};

export default {
  globs: [
    'src/elements/{tic-tac-toe,cell/cell,modal/modal}.ts',
    'src/elements/{local/local-settings,events/events}.ts',
    'src/live/{tic-tac-toe-live,live-settings,events}.ts',
  ],
  litelement: true,
  packagejson: false,
  plugins: [settings, published],
};
