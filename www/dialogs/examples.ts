// The gallery.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { thumbnail } from "../diagram/thumbnail.ts";
import { type Drawing, type Example, examples } from "../generated/hasse_lab.js";
import type { Lab } from "../state/lab.ts";
import { plural } from "../ui/words.ts";
import { ask, messageOf, wasCancelled } from "../workers/pool.ts";
import type { Dialog, DialogHost } from "./host.ts";

class Card {
  private readonly values: number[];
  private drawing: Drawing | undefined;
  private mistake: string | undefined;
  private building: Promise<void> = Promise.resolve();
  private cancellation: AbortController | undefined;

  constructor(
    private readonly example: Example,
    private readonly redraw: () => void,
    private readonly choose: (drawing: Drawing) => void,
  ) {
    this.values = example.parameters.map((parameter) => parameter.default);
    this.build();
  }

  render(): TemplateResult {
    const { example, drawing, mistake } = this;
    const chosen = async (): Promise<void> => {
      await this.building;
      if (this.drawing && !this.mistake) this.choose(this.drawing);
    };
    const inputs = example.parameters.map(({ label, min, max, step }, index) => {
      const typed = (event: Event): void => {
        this.values[index] = (event.target as HTMLInputElement).valueAsNumber;
        this.build();
      };
      return html`<label>${label} <input type="number" min=${min} max=${max} step=${step} value=${this.values[index]}
        @input=${typed} @keydown=${(event: KeyboardEvent) => event.key === "Enter" && chosen()}></label>`;
    });
    return html`<li class="card">
      <button class="quiet" @click=${chosen}>
        <span class="picture">${guard([drawing], () => drawing && thumbnail(drawing))}</span>
        <b>${example.title}</b>
        <span class="hint">${example.why}</span>
      </button>
      <div class="parameters" role="group" aria-label=${example.title}>
        ${inputs}<span class="hint">${drawing && !mistake ? plural(drawing.points.length, "element") : nothing}</span>
      </div>
      <p class="problem" aria-live="polite">${mistake ?? nothing}</p>
    </li>`;
  }

  private build(): void {
    this.cancellation?.abort();
    this.cancellation = new AbortController();
    this.building = ask("example", [this.example.id, [...this.values]], this.cancellation.signal)
      .then((drawing) => {
        [this.drawing, this.mistake] = [drawing, undefined];
      })
      .catch((error) => {
        if (!wasCancelled(error)) this.mistake = messageOf(error);
      })
      .then(this.redraw);
  }
}

export function examplesDialog(lab: Lab, host: DialogHost): Dialog {
  const choose = (drawing: Drawing): void => {
    host.close();
    void lab.editor.replace(drawing);
  };
  const cards = examples().map((example) => new Card(example, host.redraw, choose));
  return {
    title: "Examples",
    wide: true,
    render: () => html`<ul class="cards">${cards.map((card) => card.render())}</ul>`,
  };
}
