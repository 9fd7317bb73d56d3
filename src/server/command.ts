#!/usr/bin/env node
import { stopWithParent } from './cli/stop-with-parent.js';
import { run } from './cli/run.js';

// This applies only if the server is the whole npm script. A script that puts it in the background
// means it to outlive the shell.
if (
  /^["']?(tic-tac-toe-server\b|node scripts\/start\.js)[^&]*$/.test(
    process.env.npm_lifecycle_script ?? '',
  )
)
  stopWithParent();

// The process exits explicitly, since a silent peer would keep a closing socket open for a long time.
run(process.argv.slice(2)).then(
  () => process.exit(0),
  (error: Error) => {
    console.error(`tic-tac-toe-server: ${error.message.replaceAll('\n', ' ')}`);
    process.exit(1);
  },
);
