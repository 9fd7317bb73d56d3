import { basename } from 'node:path';
import license from 'rollup-plugin-license';

/** Heads a bundle with the copyright of each package in it, and puts the full licences beside it. */
export const notices = (file) =>
  license({
    thirdParty: { output: `${file}.LICENSE.txt` },
    banner: {
      commentStyle: 'ignored',
      content: `<%= pkg.name %> <%= pkg.version %>, MIT. See ${basename(file)}.LICENSE.txt
<% for (const [notice, packages] of Object.entries(_.groupBy(dependencies, ({ license, licenseText }) => [license, licenseText?.match(/^Copyright.*/m)].filter(Boolean).join(', ')))) { %><%= _.map(packages, 'name').join(', ') %>: <%= notice %>
<% } %>`,
    },
  });
