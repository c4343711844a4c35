// A figure whose one button draws another sample.
import { html, render } from "lit";
import type { Method, Walk } from "../../../generated/hasse_lab.js";
import type { LessonPoset } from "../parts/poset.ts";

interface SampleFigure {
  method: Method;
  button: string;
  picture(walk: Walk): unknown;
  caption(walk: Walk): unknown;
}

export async function showSamples(
  frame: HTMLElement,
  poset: LessonPoset,
  { method, button, picture, caption }: SampleFigure,
): Promise<void> {
  let sample = 0;
  const draw = async (): Promise<void> => {
    const walk = await poset.walk(method, [], sample++);
    render(
      html`${picture(walk)}<div class="control"><button class="primary" @click=${draw}>${button}</button><p role="status">${caption(walk)}</p></div>`,
      frame,
    );
  };
  await draw();
}
