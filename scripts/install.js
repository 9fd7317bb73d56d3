// Installs the dependencies unless they are those of the lock file, so any script can be run first.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));

function isInstalled([folder, { version, optional }]) {
  const manifest = `${folder}/package.json`;
  // An optional package may be for another platform.
  return existsSync(manifest) ? read(manifest).version === version : optional;
}

// The entry with no folder is this project.
const locked = Object.entries(read('package-lock.json').packages).filter(([folder]) => folder);

if (!locked.every(isInstalled)) {
  console.log('Installing dependencies…');
  // `npm pack --dry-run` and `npm install --global` pass their flags down through the environment.
  const flags =
    '--include=dev --ignore-scripts --no-audit --no-fund --no-dry-run --no-global --prefer-offline';
  execSync(`npm ci ${flags}`, { stdio: 'inherit' });
}
