const RIGHT_TO_LEFT = /[\u0590-\u08ff]/;

/**
 * The `dir` of a sentence that was made from `messages`. The browser would go by its first letter, which
 * may belong to a square or to a name in another script.
 */
export function directionOf(sentence: string, messages: object): 'ltr' | 'rtl' {
  const isRightToLeft =
    RIGHT_TO_LEFT.test(sentence) && RIGHT_TO_LEFT.test(Object.values(messages).join());
  return isRightToLeft ? 'rtl' : 'ltr';
}
