// Fails if the CSS needs a newer browser than the manual claims.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { unsupportedIn } from './css-support.js';

/** A browser that lacks one of these shows the same content, and loses only what is said here. */
const OPTIONAL = {
  'content-visibility': 'the time saved on boards that are off the screen',
  'contain-intrinsic-block-size': 'nothing, since it serves content-visibility',
  'forced-color-adjust': 'nothing, since Safari has no forced colours',
  'scrollbar-width': 'a thinner scroll bar',
  'font-family': 'the first font of a list',
  ':dir': 'mirrored arrows in right-to-left text that is not Arabic',
};

const CLAIMS = { src: 'docs/embedding.md', demo: 'docs/demo.md' };

function claimIn(manual) {
  const text = readFileSync(manual, 'utf8');
  const versionOf = (name) =>
    Number(new RegExp(`${name}\\b[^.\\d\\n]*(\\d+(\\.\\d)?)`).exec(text)[1]);
  return {
    chrome: versionOf('Chrome'),
    firefox: versionOf('Firefox'),
    safari: versionOf('Safari'),
  };
}

/** A script's CSS is in `css` templates. The rest of it is blanked, which keeps the lines' numbers. */
function stylesIn(file) {
  const text = readFileSync(file, 'utf8');
  if (file.endsWith('.css')) return text;
  const blank = (code) => code.replace(/[^\n]/g, '');
  const parts = text.split(/\bcss`([^`]*)`/);
  return parts
    .map((part, index) => (index % 2 ? part.replace(/\$\{[^}]*\}/g, blank) : blank(part)))
    .join('');
}

for (const [folder, manual] of Object.entries(CLAIMS)) {
  const claim = claimIn(manual);
  for (const name of readdirSync(folder, { recursive: true }).filter((name) =>
    /\.(css|ts)$/.test(name),
  )) {
    const file = join(folder, name);
    for (const { feature, line, browsers } of unsupportedIn(stylesIn(file), claim)) {
      if (feature.split(': ')[0] in OPTIONAL) continue;
      console.error(
        `${file}:${line}: ${feature} is not in ${browsers.join(' or ')}, which ${manual} claims. Give it a fallback.`,
      );
      process.exitCode = 1;
    }
  }
}
