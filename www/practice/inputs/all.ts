import type { Input } from "../../generated/hasse_lab.js";
import { elementsInput } from "./elements.ts";
import type { NewInput } from "./input.ts";
import { LinesInput } from "./lines.ts";
import { orderInput } from "./order.ts";
import { sequenceInput } from "./sequence.ts";
import { functionInput, numberInput, weightsInput } from "./typed.ts";

/** Every way of answering that the engine may ask for. */
export const INPUTS: Record<Input, NewInput> = {
  lines: (attempt, redraw) => new LinesInput(attempt, redraw),
  order: orderInput,
  sequence: sequenceInput,
  elements: elementsInput,
  weights: weightsInput,
  number: numberInput,
  function: functionInput,
};
