// How another panel takes the diagram over from the sample: what it shows there, and what a press means.
import type { Highlight } from "./highlight.ts";

export interface Lens {
  highlight: Highlight;
  /** One or two sentences, under the diagram. */
  caption: unknown;
  /** The same for a slide, if it tells of the picture. */
  key: string;
  /** Says whether the element is now selected, and so may be edited. */
  press(element: number): boolean;
  /** Takes the elements that a box was drawn round, or none for a press on empty space. Says whether that changed anything. */
  choose(elements: number[]): boolean;
}

/** What a press in the diagram may do. */
export interface Mode {
  readonly editable: boolean;
  readonly lens: Lens | undefined;
}
