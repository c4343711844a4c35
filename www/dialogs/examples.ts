// The gallery.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { thumbnail } from "../diagram/thumbnail.ts";
import { type Drawing, type Example, examples } from "../generated/hasse_lab.js";
import { Latest } from "../state/latest.ts";
import type { Parts } from "../state/model.ts";
import { plural } from "../ui/words.ts";
import { messageOf, wasCancelled } from "../workers/errors.ts";
import type { Dialog, DialogHost } from "./host.ts";

class Card {
  private readonly values: number[];
  private drawing: Drawing | undefined;
  private mistake: string | undefined;
  private building: Promise<void> = Promise.resolve();
  private readonly builds = new Latest();

  constructor(
    private readonly example: Example,
    private readonly parts: Parts<"pool" | "editor">,
    private readonly host: DialogHost,
  ) {
    this.values = example.parameters.map((parameter) => parameter.default);
    this.build();
  }

  render(): TemplateResult {
    const { example, drawing, mistake } = this;
    const chosen = (): Promise<void> => this.host.attempt((signal) => this.open(signal));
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

  private async open(signal: AbortSignal): Promise<undefined> {
    await this.building;
    const { drawing, mistake } = this;
    if (!drawing || mistake || signal.aborted) return;
    this.host.close();
    await this.parts.editor.openDrawing(drawing, this.example.title);
  }

  private build(): void {
    this.building = this.parts.pool
      .ask("example", [this.example.id, [...this.values]], this.builds.renew())
      .then((drawing) => {
        this.drawing = drawing;
        this.mistake = undefined;
      })
      .catch((error) => {
        if (!wasCancelled(error)) this.mistake = messageOf(error);
      })
      .then(this.host.redraw);
  }
}

export function examplesDialog(parts: Parts<"pool" | "editor">, host: DialogHost, opener: Dialog): Dialog {
  const cards = examples().map((example) => new Card(example, parts, host));
  return {
    title: "Examples",
    wide: true,
    render:
      () => html`<p class="row start">Or bring a poset of your own. <button @click=${() => host.open(opener)}>Open</button></p>
      <ul class="cards">${cards.map((card) => card.render())}</ul>`,
  };
}
