import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** Every public name of the built checkout at `root`, by kind. */
export async function publicNames(root) {
  const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
  const load = (path) => import(pathToFileURL(resolve(root, path)));
  const { exports } = read('package.json');
  const names = { entries: Object.keys(exports) };

  const folders = ['elements', 'game', 'machine', 'live', 'server'];
  for (const folder of folders.filter((name) => existsSync(join(root, 'dist', name)))) {
    const types = resolve(root, `dist/${folder}/index.d.ts`);
    const program = ts.createProgram([types], { module: ts.ModuleKind.NodeNext, types: [] });
    const checker = program.getTypeChecker();
    const entry = checker.getSymbolAtLocation(program.getSourceFile(types));
    names[`${folder} types`] = checker.getExportsOfModule(entry).map(({ name }) => name);
    names[`${folder} values`] = Object.keys(await load(`dist/${folder}/index.js`));
  }

  const declarations = read('custom-elements.json').modules.flatMap((file) => file.declarations);
  for (const tag of declarations.filter(({ tagName }) => tagName)) {
    for (const kind of ['attributes', 'members', 'events', 'cssParts', 'cssProperties']) {
      if (tag[kind]?.length) names[`${tag.tagName} ${kind}`] = tag[kind].map(({ name }) => name);
    }
  }

  const { ticTacToeMachine } = await load('dist/machine/index.js');
  const statesOf = (node) => Object.values(node.states).flatMap((s) => [s.id, ...statesOf(s)]);
  names.states = statesOf(ticTacToeMachine.root);
  names['machine events'] = ticTacToeMachine.events.filter((type) => !type.startsWith('xstate.'));
  for (const [kind, implementations] of Object.entries(ticTacToeMachine.implementations)) {
    if (kind !== 'delays') names[`machine ${kind}`] = Object.keys(implementations);
  }

  const { ENGLISH } = await load('dist/elements/texts/messages.js');
  const { GAME_TRANSLATIONS } = await load('dist/elements/features/languages/translations.js');
  const TRANSLATIONS = { en: ENGLISH, ...GAME_TRANSLATIONS };
  names.messages = Object.keys(TRANSLATIONS.en);
  names['status texts'] = Object.entries(TRANSLATIONS).flatMap(([language, texts]) =>
    ['turn', 'thinking', 'win', 'tie'].map((key) => `${language}: ${texts[key]}`),
  );
  if (!names['live values']) return names;

  const { LIVE_TRANSLATIONS } = await load('dist/live/messages.js');
  names['live messages'] = Object.keys({ ...ENGLISH, ...LIVE_TRANSLATIONS.en });
  names.texts = Object.entries(LIVE_TRANSLATIONS).flatMap(([language, texts]) =>
    Object.entries({ ...TRANSLATIONS[language], ...texts }).map(
      ([key, text]) => `${language} ${key}: ${text}`,
    ),
  );
  const help = execFileSync(process.execPath, [join(root, 'dist/server/command.js'), '--help']);
  names.flags = String(help).match(/(?<=^ +)--[\w-]+/gm);
  return names;
}
