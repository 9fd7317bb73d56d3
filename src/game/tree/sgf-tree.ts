import type { Pausable } from '../computer/slices.js';
import { quote } from '../error.js';
import { TOKENS_PER_PAUSE, type Property } from '../records/sgf-games.js';
import { SgfScanner, unescapeValue } from '../records/sgf-scanner.js';
import { DRAW_AGREED, PLAYERS, pointOf, SET_UP } from '../records/sgf.js';
import { addMarks, MARK_PROPERTIES } from './sgf-marks.js';
import { addComment, type TreeBuilder } from './tree-builder.js';

/** What is between two brackets. */
interface Branch {
  /** How many moves lead to it. */
  readonly depth: number;
  /** After a pass or a resignation, only comments may follow. */
  state: 'playing' | 'passed' | 'cut';
  /** Its comments before its first move. They are about that move. */
  readonly introduction: string[];
}

const SET_UP_AGAIN = 'it sets up a position of its own';

/** Adds a game of SGF to a tree. Its main line has been checked, and gave the builder its starting position. */
export function* addSgf(builder: TreeBuilder, text: string, isDrawAgreed: boolean): Pausable<void> {
  const scanner = new SgfScanner(text);
  const branches: Branch[] = [];
  let properties: Property[] = [];
  let isOnMainLine = true;
  /** How many brackets are open where the main line's position is set up. */
  let setUpDepth = 0;

  function cut(branch: Branch, cause: string): void {
    builder.noteCut(cause);
    branch.state = 'cut';
  }

  function addMove(branch: Branch, name: string, value: string): void {
    const move = `move ${builder.depth + 1}`;
    const { columns, rows } = builder.game;
    const isPass = value === '' || (value === 'tt' && Math.min(columns, rows) < 20);
    if (isPass || /^resign/i.test(value)) branch.state = 'passed';
    else if (branch.state === 'passed') cut(branch, `${move} is a pass`);
    else if (!/^[a-z]{2}$/.test(value)) cut(branch, `${move}, ${quote(value)}, is not a square`);
    else if (!builder.add(pointOf(value), PLAYERS[name], `${name}[${value}]`)) branch.state = 'cut';
    else for (const comment of branch.introduction.splice(0)) addComment(builder.node, comment);
  }

  function addNode(branch: Branch): void {
    for (const { name, value } of properties) {
      if (branch.state === 'cut') return;
      if (name in PLAYERS) addMove(branch, name, value.trim());
      else if (!(name in SET_UP) || !value.trim()) continue;
      else if (isOnMainLine) setUpDepth = branches.length;
      else cut(branch, SET_UP_AGAIN);
    }
    if (branch.state === 'cut') return;
    const isBeforeMove = branches.length > 1 && builder.depth === branch.depth;
    for (const { name, value } of properties) {
      if (name === 'GC') addComment(builder.root, gameComment(unescapeValue(value), isDrawAgreed));
      else if (name === 'C' && isBeforeMove) branch.introduction.push(unescapeValue(value));
      else if (name === 'C') addComment(builder.node, unescapeValue(value));
    }
    const marks = properties.filter(({ name }) => MARK_PROPERTIES.has(name));
    if (marks.length > 0) addMarks(builder, marks);
  }

  for (let count = 1, token; (token = scanner.next()); count++) {
    if (count % TOKENS_PER_PAUSE === 0) yield;
    if (token === 'value') {
      properties.push({ name: scanner.name, value: scanner.value });
      continue;
    }
    const branch = branches.at(-1);
    if (branch && properties.length > 0) addNode(branch);
    properties = [];
    if (token === '(') {
      const inner: Branch = {
        depth: builder.depth,
        state: branch?.state ?? 'playing',
        introduction: [],
      };
      if (branches.push(inner) <= setUpDepth && inner.state !== 'cut') cut(inner, SET_UP_AGAIN);
    } else if (token === ')' && branch) {
      isOnMainLine = false;
      builder.backTo(branch.depth);
      if (branch.state !== 'cut')
        for (const one of branch.introduction) addComment(builder.node, one);
      branches.pop();
    }
  }
}

/** The sentence that stands for an agreed draw is in the tree's `ending` already. */
function gameComment(text: string, isDrawAgreed: boolean): string {
  return isDrawAgreed ? text.replace(DRAW_AGREED, '').trim() : text;
}
