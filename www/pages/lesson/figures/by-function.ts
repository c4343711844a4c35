// A figure whose one control chooses the importance function.
import { html, render } from "lit";
import { Latest } from "../../../state/latest.ts";

export async function showByFunction(
  frame: HTMLElement,
  functions: string[],
  content: (importance: string) => Promise<unknown>,
): Promise<void> {
  const latest = new Latest();
  const group = `function-${frame.dataset.part}`;
  const draw = async (chosen: string): Promise<void> => {
    const signal = latest.renew();
    const drawn = await content(chosen);
    if (signal.aborted) return;
    render(
      html`<div class="ink-${chosen}">${drawn}</div><fieldset class="switch"><legend>Weights:</legend>
        ${functions.map((name, index) => html`<label><input type="radio" name=${group} ?checked=${index === 0} @change=${() => draw(name)}><b class="ink-${name}">${name}</b></label>`)}</fieldset>`,
      frame,
    );
  };
  await draw(functions[0]);
}
