#!/usr/bin/env node
import { run } from './run.js';

// It exits by itself, since a peer that has gone silent would keep a closing socket open for long.
run(process.argv.slice(2)).then(
  () => process.exit(0),
  (error: Error) => {
    console.error(`tic-tac-toe-server: ${error.message.replaceAll('\n', ' ')}`);
    process.exit(1);
  },
);
