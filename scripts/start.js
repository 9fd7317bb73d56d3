// With flags, this is the game server itself. With none, it is a server that follows the source.
await import(process.argv.length > 2 ? '../dist/server/command.js' : './develop.js');
