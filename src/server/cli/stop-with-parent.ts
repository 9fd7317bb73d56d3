/**
 * npm runs a command in a shell, and passes SIGTERM to that shell alone, which ends without a word.
 * So a server that npm has started takes the end of its parent for that signal.
 */
export function stopWithParent(): void {
  const parent = process.ppid;
  const watching = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watching);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}
