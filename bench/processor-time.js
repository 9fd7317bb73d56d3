/**
 * The milliseconds for which a page's main thread runs during `action`: script, style, layout and paint.
 * It is the thread's own time, which other work on the machine hardly changes.
 */
export async function processorTime(page, action) {
  const devTools = await page.createCDPSession();
  await devTools.send('Performance.enable', { timeDomain: 'threadTicks' });
  const total = async () => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return 1000 * metrics.find(({ name }) => name === 'TaskDuration').value;
  };
  const before = await total();
  await action();
  const time = (await total()) - before;
  await devTools.detach();
  return time;
}
