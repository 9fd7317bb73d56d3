// boardgame.io brings 160 packages that only two benchmarks need, so it is installed when they run.
import { join } from 'node:path';
import { createProject } from '../test/support/consumer.js';

const { folder } = createProject({}, ['boardgame.io@0.50.2', 'node-persist@3.1.3']);

/** A path from which `createRequire` finds boardgame.io. */
export const BOARDGAME_IO = join(folder, 'package.json');
