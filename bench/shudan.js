// Shudan, the board of Sabaki, is installed when a benchmark compares with it.
import { buildSync } from 'esbuild';
import { createProject } from '../test/support/consumer.js';

/** A script that defines `showGoban(box, props)`, and its style sheet with the images in it. */
export function buildShudan() {
  const { folder } = createProject({}, ['@sabaki/shudan@1.7.1', 'preact@10']);
  const contents = `
    import { h, render } from 'preact';
    import { Goban } from '@sabaki/shudan';
    import '@sabaki/shudan/css/goban.css';
    window.showGoban = (box, props) => render(h(Goban, props), box);`;
  const [script, styles] = buildSync({
    stdin: { contents, resolveDir: folder },
    bundle: true,
    minify: true,
    write: false,
    outdir: folder,
    loader: { '.png': 'dataurl', '.svg': 'dataurl' },
  }).outputFiles.map(({ text }) => text);
  return { script, styles };
}
