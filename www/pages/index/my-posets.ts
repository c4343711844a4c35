// The dialog of My posets.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { repeat } from "lit/directives/repeat.js";
import { thumbnail } from "../../diagram/thumbnail.ts";
import type { Dialog } from "../../dialogs/host.ts";
import type { Drawing } from "../../generated/hasse_lab.js";
import type { StartedLab } from "../../lab/properties.ts";
import { exportScenes, readKept } from "../../state/collection.ts";
import { type Keeper, TROUBLES } from "../../state/keeper.ts";
import { nameOf } from "../../state/scene.ts";
import type { Kept, Shelf } from "../../state/shelf.ts";
import { download } from "../../ui/download.ts";
import { iconButton, quietButton } from "../../ui/icons.ts";
import { clipped, plural } from "../../ui/words.ts";

export class MyPosets implements Dialog {
  readonly title = "My posets";
  readonly wide = true;
  private list: Kept[] = [];
  private currentId: string | undefined;
  /** By the saved poset. It is `null` while that is being read, or if it cannot be. */
  private drawings = new Map<string, Drawing | null>();
  private readonly deleted: Kept[] = [];

  constructor(
    private readonly started: StartedLab,
    private readonly keeper: Keeper,
    private readonly shelf: Shelf,
    private readonly show: (kept: Kept | undefined) => Promise<void>,
  ) {}

  /** Reads the shelf again, which this tab or another has changed. */
  refresh(): void {
    const [{ lab, screen }, { shelf }, { current }] = [this.started, this, this.keeper];
    if (current) Object.assign(lab.title, { name: current.name, label: current.label });
    lab.listener.redraw();
    if (!screen.dialogs.isOpen) return;
    [this.list, this.currentId] = [shelf.list(), current?.id];
    const known = this.drawings;
    this.drawings = new Map(this.list.map(({ poset }) => [poset, known.get(poset) ?? null]));
    for (const kept of this.list.filter(({ poset }) => !known.has(poset))) {
      readKept(lab.engine, kept)
        .then(({ drawing }) => this.drawings.set(kept.poset, drawing))
        .then(lab.listener.redraw, () => {});
    }
  }

  render(): TemplateResult {
    const [{ lab, screen }, { shelf }, last] = [this.started, this, this.deleted.at(-1)];
    const [unstored] = shelf.unstored.values();
    const fresh = (): void => {
      screen.dialogs.close();
      void lab.editor.clear();
    };
    const exportAll = (): Promise<void> =>
      screen.dialogs.attempt(() => {
        download("my-posets.json", exportScenes(shelf), "application/json");
        return `Saved ${plural(this.list.length, "scene")} as my-posets.json. Import brings them back.`;
      });
    return html`<div class="row start">
        <button @click=${fresh}>New</button>
        <button @click=${() => screen.dialogs.open(screen.opener)}>Open</button>
        <button ?disabled=${this.list.length === 0} @click=${exportAll}>Export all</button>
        <label class="import">Import <input type="file" accept=".json,application/json" @change=${this.picked}></label>
        <span class="hint">${last ? html`Deleted “${clipped(nameOf(last, last.elements), 40)}”. ${quietButton("Undo the deletion", () => this.undelete())}` : "Scenes are saved in this browser as you go."}</span>
      </div>
      ${unstored ? html`<p class="problem">${TROUBLES[unstored.trouble]}</p>` : nothing}
      ${this.list.length ? nothing : html`<p>Nothing is here yet. Whatever you draw, type or open will be.</p>`}
      <ol class="cards scenes">${repeat(
        this.list,
        ({ id }) => id,
        (kept, index) => this.card(kept, index),
      )}</ol>`;
  }

  private card(kept: Kept, index: number): TemplateResult {
    const [{ dialogs }, { shelf }] = [this.started.screen, this];
    const [name, drawing] = [nameOf(kept, kept.elements), this.drawings.get(kept.poset)];
    const { importance = "descendants", step, samples } = kept.settings;
    const facts = [
      drawing && plural(drawing.points.length, "element"),
      clipped(String(importance), 16),
      step && `step ${step}`,
      samples && plural(samples, "sample"),
      shelf.unstored.has(kept.id) && "not stored",
    ];
    // Another tab may have changed it since the list was read.
    const change = (act: (now: Kept) => void): void => {
      const now = shelf.get(kept.id);
      if (now) act(now);
      this.refresh();
    };
    const open = (): Promise<void> =>
      dialogs.attempt(async () => {
        if (kept.id !== this.currentId) await this.show(shelf.get(kept.id) ?? kept);
        dialogs.close();
        return undefined;
      });
    const rename = (event: Event): void =>
      change((now) =>
        shelf.put({ ...now, name: (event.target as HTMLInputElement).value.trim() || undefined }),
      );
    const move = (by: number): void => {
      const focused = this.focused();
      change(({ id }) => shelf.move(id, by));
      // A card that is moved in the page loses the focus.
      requestAnimationFrame(() => focused?.focus());
    };
    const copy = (): void =>
      change((now) => shelf.add({ ...now, name: undefined, label: `${name} (copy)` }, now));
    return html`<li class="card" aria-current=${kept.id === this.currentId ? "true" : nothing}>
      <button class="quiet" aria-label="Open ${name}" @click=${open}>
        <span class="picture">${guard([drawing], () => drawing && thumbnail(drawing))}</span>
        <span class="hint">${facts.filter(Boolean).join(", ")}</span>
      </button>
      <input aria-label="Name of scene ${index + 1}" maxlength="200" .value=${name} @change=${rename}>
      <div class="row">
        ${iconButton("previous", `Move ${name} earlier`, () => move(-1), index > 0)}
        ${iconButton("next", `Move ${name} later`, () => move(1), index < this.list.length - 1)}
        ${iconButton("copy", `Copy ${name}`, copy)}
        ${iconButton("bin", `Delete ${name}`, () => change((now) => this.delete(now, index)))}
      </div>
    </li>`;
  }

  private focused(): HTMLElement | undefined {
    return (document.activeElement?.shadowRoot?.activeElement as HTMLElement | null) ?? undefined;
  }

  private delete(kept: Kept, index: number): void {
    this.focused()?.closest<HTMLElement>(".content")?.focus();
    this.deleted.push(kept);
    this.shelf.remove(kept.id);
    this.started.lab.listener.announce("Deleted.");
    // Left on show, it would be saved again at its next change.
    if (kept.id === this.currentId)
      void this.show(this.list[index + 1] ?? this.list[index - 1])
        .catch(() => this.show(undefined))
        .then(() => this.refresh());
  }

  private undelete(): void {
    const kept = this.deleted.pop();
    this.focused()?.closest<HTMLElement>(".content")?.focus();
    if (kept) this.shelf.put(kept);
    this.refresh();
  }

  private readonly picked = async (event: Event): Promise<void> => {
    const [input, { lab, screen }] = [event.target as HTMLInputElement, this.started];
    const file = input.files?.[0];
    if (file)
      await screen.dialogs.attempt(() =>
        lab.editor
          .open(file)
          .then(() => this.keeper.flush())
          .then(() => undefined),
      );
    input.value = "";
    this.refresh();
  };
}
