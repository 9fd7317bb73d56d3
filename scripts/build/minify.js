import terser from '@rollup/plugin-terser';
import { transformSync } from 'esbuild';
import { minifyTemplateLiterals } from 'rollup-plugin-minify-template-literals';

const minifier = minifyTemplateLiterals({
  include: 'src/**',
  exclude: '**/sides.styles.ts',
  options: {
    minifyOptions: {
      // In an `svg` template, a path that lost its slash would swallow the next one.
      keepClosingSlash: true,
      removeAttributeQuotes: true,
      // The plugin's own CSS minifier predates container queries, and drops what it cannot read.
      minifyCSS: (css) =>
        transformSync(css, { loader: 'css', minify: true })
          .code.replace(/([:,(]) | (?=\))/g, '$1')
          // The plugin's stand-in for a `${}` has to come back as it went.
          .replace(/(@TEMPLATE_EXPRESSION) /g, '$1')
          .trim(),
    },
  },
});

const minified = new Map();

/** Most files are in several bundles, and each is parsed for its templates only once. */
export const minifyTemplates = {
  name: minifier.name,
  transform(code, id) {
    if (!/\b(html|svg|css)`/.test(code)) return null;
    if (!minified.has(id)) minified.set(id, minifier.transform.call(this, code, id));
    // Rollup writes into the result.
    return minified.get(id).then(structuredClone);
  },
};

/** ASCII output reads the same whatever character set the host page or its server declares. */
export const minifyScript = () =>
  terser({ ecma: 2022, compress: { passes: 3 }, format: { comments: false, ascii_only: true } });
