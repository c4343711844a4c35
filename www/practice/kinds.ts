export type Practice = "draw" | "orders" | "walk" | "count" | "tune";

/** Each kind of exercise, from the easiest. */
export const KINDS: Record<Practice, string> = {
  draw: "Draw the diagram",
  orders: "List the orders",
  walk: "Walk one sample",
  count: "Count by formula",
  tune: "Tune the weights",
};
