/** Park and Miller's generator. */
export function generator(seed) {
  let state = 1 + seed * 7919;
  const below = (limit) => {
    state = (state * 48271) % 2147483647;
    return state % limit;
  };
  return { below, among: (items) => items[below(items.length)] };
}
