import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';

/** Every public name of the built checkout at `root`, by kind. */
export async function publicNames(root) {
  const read = (path) => JSON.parse(readFileSync(join(root, path), 'utf8'));
  const load = (path) => import(pathToFileURL(resolve(root, path)));
  const { exports } = read('package.json');
  const help = execFileSync(process.execPath, [join(root, 'dist/server/command.js'), '--help']);
  return {
    entries: Object.keys(exports),
    ...(await exportedNames(root, exports, load)),
    ...namesOfTags(read('custom-elements.json')),
    ...namesOfMachine((await load('dist/machine/index.js')).ticTacToeMachine),
    ...namesOfMessages((await load('test/support/messages.js')).MESSAGES),
    flags: String(help).match(/(?<=^ +)--[\w-]+/gm),
  };
}

/** Each entry's exports, and the members that the package declares on each of them. */
async function exportedNames(root, exports, load) {
  const entries = Object.entries(exports)
    .filter(([path]) => /^\.(\/\w+)?$/.test(path))
    .map(([path, conditions]) => {
      const files = conditions.types ? conditions : conditions.default;
      return { entry: path.slice(2) || 'elements', ...files, types: resolve(root, files.types) };
    });
  const program = ts.createProgram(
    entries.map(({ types }) => types),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  const checker = program.getTypeChecker();
  const isOwn = ({ name, declarations = [] }) =>
    !name.startsWith('#') &&
    !declarations.some((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) &&
    // A member of a mapped type has no declaration.
    (declarations.length === 0 ||
      declarations.some((node) => node.getSourceFile().fileName.startsWith(resolve(root, 'dist'))));
  const membersOf = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    const type =
      target.flags & ts.SymbolFlags.Type
        ? checker.getDeclaredTypeOfSymbol(target)
        : checker.getTypeOfSymbol(target);
    const members = checker.getPropertiesOfType(type).filter(isOwn);
    return members.map(({ name }) => `${symbol.name}.${name}`);
  };

  const names = {};
  for (const { entry, types, default: module } of entries) {
    const file = checker.getSymbolAtLocation(program.getSourceFile(types));
    const symbols = checker.getExportsOfModule(file);
    names[`${entry} types`] = symbols.map(({ name }) => name);
    names[`${entry} members`] = symbols.flatMap(membersOf);
    names[`${entry} values`] = Object.keys(await load(module));
  }
  return names;
}

function namesOfTags({ modules }) {
  const names = {};
  const tags = modules.flatMap(({ declarations }) => declarations).filter(({ tagName }) => tagName);
  for (const tag of tags) {
    for (const kind of ['attributes', 'members', 'events', 'slots', 'cssParts', 'cssProperties']) {
      if (tag[kind]?.length) names[`${tag.tagName} ${kind}`] = tag[kind].map(({ name }) => name);
    }
  }
  return names;
}

function namesOfMachine({ root, events, implementations }) {
  const statesOf = (node) =>
    Object.values(node.states).flatMap((state) => [state.id, ...statesOf(state)]);
  return {
    states: statesOf(root),
    'machine events': events.filter((type) => !type.startsWith('xstate.')),
    'machine actors': Object.keys(implementations.actors),
    'machine actions': Object.keys(implementations.actions),
    'machine guards': Object.keys(implementations.guards),
  };
}

/** Each tag's message keys, and every message in every language. */
function namesOfMessages({ game, live, board, replay, puzzle }) {
  const linesOf = (tag) =>
    Object.entries(tag).flatMap(([language, messages]) =>
      Object.entries(messages).map(([key, text]) => `${language} ${key}: ${text}`),
    );
  return {
    messages: Object.keys(game.en),
    'status texts': Object.entries(game).flatMap(([language, messages]) =>
      ['turn', 'thinking', 'win', 'tie'].map((key) => `${language}: ${messages[key]}`),
    ),
    'live messages': Object.keys(live.en),
    texts: linesOf(live),
    'board texts': linesOf(board),
    'replay texts': linesOf(replay),
    'puzzle texts': linesOf(puzzle),
  };
}
