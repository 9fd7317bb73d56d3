import { existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import license from 'rollup-plugin-license';

/** The plugin misses the licence of a package that has a second package.json among its modules. */
function termsOf({ name }) {
  const [manifest, ...files] = ['package.json', 'LICENSE', 'license'].map(
    (file) => `node_modules/${name}/${file}`,
  );
  const { license } = JSON.parse(readFileSync(manifest, 'utf8'));
  const file = files.find(existsSync);
  const text = file ? readFileSync(file, 'utf8').trim() : license;
  return { text, notice: [license, ...(text.match(/^Copyright.*/m) ?? [])].join(', ') };
}

/** Heads a bundle with the copyright of each package in it, and puts the full licences beside it. */
export const notices = (file, options) =>
  license({
    thirdParty: {
      output: {
        file: `${file}.LICENSE.txt`,
        template: (all) =>
          all.map((one) => `${one.name}\n\n${termsOf(one).text}\n`).join('\n---\n\n'),
      },
    },
    banner: {
      commentStyle: 'ignored',
      data: { termsOf },
      content: `<%= pkg.name %> <%= pkg.version %>, MIT. See ${basename(file)}.LICENSE.txt
<% for (const [notice, packages] of Object.entries(_.groupBy(dependencies, (one) => data.termsOf(one).notice))) { %><%= _.map(packages, 'name').join(', ') %>: <%= notice %>
<% } %>`,
    },
    ...options,
  });
