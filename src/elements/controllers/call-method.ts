import { cancellable } from './settled-controller.js';

/**
 * Calls a tag's public method for a person's press, so that a subclass's override runs. If a framework
 * has hidden the method with a prop of the same name, the prototype's method is called.
 */
export function callMethod<Name extends string>(
  tag: Record<Name, () => unknown>,
  name: Name,
): void {
  const owner = (typeof tag[name] === 'function' ? tag : Object.getPrototypeOf(tag)) as typeof tag;
  void cancellable(Promise.resolve(owner[name].call(tag)));
}
