// Finds what some CSS uses that some browsers lack, by MDN's data.
import { createRequire } from 'node:module';
import { parse, walk } from 'css-tree';

const { css } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** Each function and unit by its name. The data nests them under their types. */
const types = new Map();
function addTypes(parent) {
  for (const [name, entry] of Object.entries(parent).filter(([name]) => name !== '__compat')) {
    if (!types.has(name)) types.set(name, entry);
  }
  for (const [name, entry] of Object.entries(parent)) if (name !== '__compat') addTypes(entry);
}
addTypes(css.types);

function unitEntry(unit) {
  if (unit.startsWith('cq')) return css.types.length.container_query_length_units;
  const size = { s: 'small', l: 'large', d: 'dynamic' }[/^([sld])v/.exec(unit)?.[1]];
  return css.types.length[size ? `viewport_percentage_units_${size}` : unit];
}

/** The name of the feature that a node uses, and its entry in the data. */
function featureOf(node, { declaration, rule }) {
  const property = css.properties[declaration?.property];
  const { type, name } = node;
  if (type === 'Declaration') return [node.property, css.properties[node.property]];
  if (type === 'Function') return [`${name}()`, types.get(name)];
  if (type === 'Dimension') return [node.unit, unitEntry(node.unit)];
  if (type === 'Identifier') return [`${declaration?.property}: ${name}`, property?.[name]];
  if (type === 'Operator' && node.value === '/') return ['content: … / …', property?.alt_text];
  if (type === 'Atrule') return [`@${name}`, css['at-rules'][name]];
  if (type === 'FeatureRange') return ['a range in a query', css['at-rules'].media.range_syntax];
  if (type === 'NestingSelector' || (type === 'Rule' && rule))
    return ['nesting', css.selectors.nesting];
  return type.startsWith('Pseudo') ? [`:${name}`, css.selectors[name]] : [];
}

function isSupported(entry, browser, version) {
  const statements = [entry.__compat.support[browser]].flat();
  return statements.some(
    ({ version_added: added, prefix, flags, alternative_name: other }) =>
      !prefix && !flags && !other && parseFloat(String(added).replace('≤', '')) <= version,
  );
}

/** A browser drops a declaration that it cannot read, and keeps the one before, unless a variable is involved. */
function hasFallback({ property, loc }, block, text) {
  const isReadLate =
    property.startsWith('--') || text.slice(loc.start.offset, loc.end.offset).includes('var(');
  const isFallback = (other) =>
    other.property === `-webkit-${property}` ||
    (other.property === property && other.loc.start.offset < loc.start.offset && !isReadLate);
  return property.startsWith('-webkit-') || Boolean(block?.children.some(isFallback));
}

/** `browsers` is such as `{ safari: 17 }`. What has a fallback, or stands in `@supports`, is left out. */
export function unsupportedIn(text, browsers) {
  const found = [];
  walk(parse(text, { positions: true, parseCustomProperty: true }), function (node) {
    if (node.type === 'Atrule' && node.name === 'supports') return walk.skip;
    if (node.type === 'Declaration' && hasFallback(node, this.block, text)) return walk.skip;
    const [feature, entry] = featureOf(node, this);
    const lacking = Object.entries(entry?.__compat ? browsers : {}).filter(
      ([browser, version]) => !isSupported(entry, browser, version),
    );
    if (lacking.length > 0)
      found.push({
        feature,
        line: node.loc.start.line,
        browsers: lacking.map((pair) => pair.join(' ')),
      });
    return undefined;
  });
  return found;
}
