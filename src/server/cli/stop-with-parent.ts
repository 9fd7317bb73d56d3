/**
 * npm runs a command in a shell, and passes SIGTERM only to that shell, which does not pass it on. So a
 * server that npm has started sends itself SIGTERM when its parent ends.
 */
export function stopWithParent(): void {
  const parent = process.ppid;
  const watching = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(watching);
    process.kill(process.pid, 'SIGTERM');
  }, 200).unref();
}
