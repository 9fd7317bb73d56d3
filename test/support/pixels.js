/** The brightness of each pixel along a thin strip of the page. */
export async function brightness(page, clip) {
  const png = await page.screenshot({ clip, encoding: 'base64' });
  return page.evaluate(async (png) => {
    const image = await createImageBitmap(
      await (await fetch(`data:image/png;base64,${png}`)).blob(),
    );
    const canvas = new OffscreenCanvas(image.width, image.height).getContext('2d');
    canvas.drawImage(image, 0, 0);
    const { data } = canvas.getImageData(
      0,
      0,
      ...(image.width > image.height ? [image.width, 1] : [1, image.height]),
    );
    return [...data].filter((_, index) => index % 4 === 1).map((green) => (green / 255) ** 2.2);
  }, png);
}
