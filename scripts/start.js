// With flags, this builds and runs the game server itself. With none, it serves the source.
import { execFileSync } from 'node:child_process';

if (process.argv.length > 2) {
  // `npm start --ignore-scripts -- …` runs the server as it was last built.
  if (process.env.npm_config_ignore_scripts !== 'true')
    execFileSync(process.execPath, ['scripts/build.js'], { stdio: 'inherit' });
  await import('../dist/server/command.js');
} else {
  await import('./develop.js');
}
