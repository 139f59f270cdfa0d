/** Recursion on the heap: a generator yields the generator that it would call, and is sent its result. */

export interface Recursion<T> extends Generator<Recursion<T>, T, T> {}

export function evaluate<T>(root: Recursion<T>): T {
  const stack = [root];
  let result: T | undefined;
  while (stack.length > 0) {
    const step = stack[stack.length - 1].next(result as T);
    if (step.done) {
      stack.pop();
      result = step.value;
    } else stack.push(step.value);
  }
  return result as T;
}
