// A set of elements, pressed in the diagram.
import { picture } from "../../diagram/still.ts";
import { type NewInput, withCheck } from "./input.ts";

export const elementsInput: NewInput = ({ exercise }, redraw) => {
  let pressed: number[] = [];
  const press = (element: number): void => {
    pressed = pressed.includes(element)
      ? pressed.filter((other) => other !== element)
      : [...pressed, element];
    redraw();
  };
  return {
    diagram: ({ deleted }) => picture(exercise.drawing, { deleted, marked: pressed }, { press, pressed }),
    controls: () => withCheck(),
    answer: () => pressed.join(" "),
  };
};
