// A figure whose one control chooses the importance function.
import { html, render } from "lit";
import { Latest } from "../../../state/latest.ts";
import { keepSetting, settingOf } from "./setting.ts";

export async function showByFunction(
  frame: HTMLElement,
  functions: string[],
  content: (importance: string) => Promise<unknown>,
): Promise<void> {
  const latest = new Latest();
  const group = `function-${frame.dataset.part}`;
  const first = functions.find((name) => name === settingOf(frame)[0]) ?? functions[0];
  const choose = (name: string): Promise<void> => {
    keepSetting(frame, [name]);
    return draw(name);
  };
  const draw = async (chosen: string): Promise<void> => {
    const signal = latest.renew();
    const drawn = await content(chosen);
    if (signal.aborted) return;
    render(
      html`<div class="ink-${chosen}">${drawn}</div><fieldset class="switch"><legend>Weights:</legend>
        ${functions.map((name) => html`<label><input type="radio" name=${group} ?checked=${name === first} @change=${() => choose(name)}><b class="ink-${name}">${name}</b></label>`)}</fieldset>`,
      frame,
    );
  };
  await draw(first);
}
