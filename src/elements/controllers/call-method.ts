import { cancellable } from './settled-controller.js';

/**
 * Calls a tag's public method for a person's press, so that a subclass's version runs. A framework
 * may have covered it with a prop of the same name, and then the class's own is called.
 */
export function callMethod<Name extends string>(
  tag: Record<Name, () => unknown>,
  name: Name,
): void {
  const owner = (typeof tag[name] === 'function' ? tag : Object.getPrototypeOf(tag)) as typeof tag;
  void cancellable(Promise.resolve(owner[name].call(tag)));
}
