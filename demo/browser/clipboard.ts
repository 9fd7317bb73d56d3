/** Whether the text reached the clipboard. Browsers may refuse, and plain HTTP has none. */
export async function copy(text: string): Promise<boolean> {
  try {
    await navigator.clipboard.writeText(text);
    return true;
  } catch {
    return false;
  }
}
