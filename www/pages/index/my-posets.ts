// My posets: its dialog, and the way from one of its scenes to the next.
import { computed } from "@preact/signals-core";
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { Dialog } from "../../dialogs/host.ts";
import type { Settings } from "../../generated/settings.ts";
import type { MyPosetsMenu } from "../../lab/bar.ts";
import type { StartedLab } from "../../lab/properties.ts";
import { titleOf } from "../../state/scene.ts";
import { whenever } from "../../state/signals.ts";
import { exportScenes, importScenes } from "../../storage/collection.ts";
import { type Kept, restored, type Version } from "../../storage/kept.ts";
import type { Saver } from "../../storage/saver.ts";
import { type SceneStore, TROUBLES } from "../../storage/scene-store.ts";
import { download } from "../../ui/download.ts";
import { iconButton, quietButton } from "../../ui/icons.ts";
import { clipped, plural } from "../../ui/words.ts";
import { Previews } from "./previews.ts";

function when(time: number): string {
  return new Date(time).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

export class MyPosets implements Dialog, MyPosetsMenu {
  readonly title = "My posets";
  readonly wide = true;
  private readonly previews: Previews;
  private readonly contents = computed(() => {
    void this.store.revision.value;
    return { list: this.store.list(), deleted: this.store.deleted() };
  });
  /** The name that is being typed, which may be empty or end in a space for a while. */
  private naming: { id: string; text: string } | undefined;

  /** Whether the answers have been concealed at some time in this lecture. */
  private hasConcealed = false;

  constructor(
    private readonly started: StartedLab,
    private readonly saver: Saver,
    private readonly store: SceneStore,
    private readonly showKept: (kept: Kept | undefined, over: Settings) => Promise<void>,
  ) {
    const { pool, editor, state } = started.model;
    whenever(
      () => [state.scene.present, state.scene.conceal],
      ([present, conceal]) => {
        this.hasConcealed = Boolean(present && (conceal || this.hasConcealed));
      },
    );
    this.previews = new Previews(pool, started.model.redraw);
    editor.importScenes = async (text) => {
      this.show();
      await started.screen.dialogs.attempt(() => importScenes(pool, store, text), "Reading the scenes…");
    };
  }

  hasTrouble(): boolean {
    return this.store.trouble !== undefined;
  }

  show(): void {
    this.started.model.activity.halt();
    this.naming = undefined;
    this.started.screen.dialogs.open(this);
    void this.saver.checkpoint();
  }

  turn(by: number): void {
    const { messages } = this.started.model;
    const next = (): Kept | undefined => {
      const list = this.store.list();
      const at = list.findIndex(({ id }) => id === this.saver.current?.id) + by;
      if (list[at])
        messages.announce(`Scene ${at + 1} of ${list.length}: ${titleOf(list[at], list[at].elements)}.`);
      else messages.notify({ text: `My posets has no ${by > 0 ? "later" : "earlier"} scene.`, tone: "info" });
      return list[at];
    };
    this.switchTo(next).catch(messages.report);
  }

  render(): TemplateResult {
    const { store } = this;
    const { model, screen } = this.started;
    const {
      list,
      deleted: [last],
    } = this.contents.value;
    const currentId = this.saver.current?.id;
    const fresh = (): void => {
      screen.dialogs.close();
      void model.editor.clear();
    };
    const exportAll = (): Promise<void> =>
      screen.dialogs.attempt(() => {
        download("my-posets.json", exportScenes(store), "application/json");
        return `Saved ${plural(list.length, "scene")} as my-posets.json. Import brings them back.`;
      });
    const undelete = (): void => {
      this.focused()?.closest<HTMLElement>(".content")?.focus();
      store.put({ ...last, deleted: undefined });
    };
    return html`<div class="row start">
        <button @click=${fresh}>New</button>
        <button @click=${() => screen.dialogs.open(screen.opener)}>Open</button>
        <button ?disabled=${list.length === 0} @click=${exportAll}>Export all</button>
        <label class="import">Import <input type="file" accept=".json,application/json" @change=${this.picked}></label>
        <span class="hint">${last ? html`Deleted “${clipped(titleOf(last, last.elements), 40)}”. ${quietButton("Undo the deletion", undelete)}` : "Scenes are saved in this browser as you go."}</span>
      </div>
      ${store.trouble ? html`<p class="problem">${TROUBLES[store.trouble]}</p>` : nothing}
      ${list.length ? nothing : html`<p>Nothing is here yet. Whatever you draw, type or open will be.</p>`}
      <ol class="cards scenes">${repeat(
        list,
        ({ id }) => id,
        (kept, index) => this.card(kept, index, kept.id === currentId),
      )}</ol>`;
  }

  /** `choose` is called once all that came before has been saved. If it gives no scene, nothing happens. */
  private switchTo(choose: () => Kept | undefined): Promise<void> {
    const { state, editor } = this.started.model;
    return editor.inTurn(async () => {
      await this.saver.flush();
      const kept = choose();
      // A class that has been kept guessing must not be shown the next scene's answer, even if this one's is revealed.
      const { present } = state.scene;
      if (kept) await this.showKept(kept, this.hasConcealed ? { present, conceal: true } : { present });
      await this.saver.flush();
    });
  }

  private card(kept: Kept, index: number, isCurrent: boolean): TemplateResult {
    const { store } = this;
    const { dialogs } = this.started.screen;
    const { list } = this.contents.value;
    const name = titleOf(kept, kept.elements);
    // Another tab may have changed it since the list was read.
    const change = (act: (now: Kept) => unknown): void => {
      const now = store.get(kept.id);
      if (now) act(now);
    };
    const open = (version?: Version): Promise<void> =>
      dialogs.attempt(async () => {
        await this.switchTo(() => {
          if (version) change((now) => store.put(restored(now, version)));
          return version || !isCurrent ? store.get(kept.id) : undefined;
        });
        dialogs.close();
        return undefined;
      });
    const rename = ({ target }: Event): void => {
      const text = (target as HTMLInputElement).value;
      this.naming = { id: kept.id, text };
      change((now) => store.put({ ...now, name: text.trim() || undefined }));
    };
    const move = (by: number): void => {
      const focused = this.focused();
      store.move(kept.id, by);
      // A card that is moved in the page loses the focus.
      requestAnimationFrame(() => focused?.focus());
    };
    const copy = (): void =>
      change((now) =>
        store.add(
          { ...now, name: undefined, label: `${name} (copy)`, origin: undefined, versions: undefined },
          now,
        ),
      );
    const earlier = (version: Version): TemplateResult =>
      html`<button class="quiet" aria-label="Restore ${name} as it was on ${when(version.changed)}" @click=${() => open(version)}>
        ${this.previews.render(version, when(version.changed))}</button>`;
    return html`<li class="card" aria-current=${isCurrent ? "true" : nothing}>
      <button class="quiet" aria-label="Open ${name}" @click=${() => open()}>${this.previews.render(kept, !store.isStored(kept.id) && "not stored")}</button>
      <input aria-label="Name of scene ${index + 1}" maxlength="200" .value=${this.naming?.id === kept.id ? this.naming.text : name} @input=${rename} @blur=${this.named}>
      <div class="row">
        ${iconButton("previous", `Move ${name} earlier`, () => move(-1), index > 0)}
        ${iconButton("next", `Move ${name} later`, () => move(1), index < list.length - 1)}
        ${iconButton("copy", `Copy ${name}`, copy)}
        ${iconButton("bin", `Delete ${name}`, () => change((now) => this.delete(now, isCurrent && (list[index + 1] ?? list[index - 1]))))}
      </div>
      ${kept.versions?.length ? html`<details class="versions"><summary>${plural(kept.versions.length, "earlier version")}</summary>${kept.versions.map(earlier)}</details>` : nothing}
    </li>`;
  }

  private readonly named = (): void => {
    this.naming = undefined;
    this.started.model.redraw();
  };

  private focused(): HTMLElement | undefined {
    return (document.activeElement?.shadowRoot?.activeElement as HTMLElement | null) ?? undefined;
  }

  /** If it is on show, `next` takes its place, or else the lab's first example. */
  private delete(kept: Kept, next: Kept | undefined | false): void {
    const { editor, messages } = this.started.model;
    this.focused()?.closest<HTMLElement>(".content")?.focus();
    this.store.remove(kept);
    messages.announce("Deleted.");
    if (next !== false)
      void editor.inTurn(() => this.showKept(next, {}).catch(() => this.showKept(undefined, {})));
  }

  private readonly picked = async (event: Event): Promise<void> => {
    const input = event.target as HTMLInputElement;
    const { model, screen } = this.started;
    const [file] = input.files ?? [];
    if (file) await screen.dialogs.attempt(() => model.editor.open(file).then(() => undefined));
    input.value = "";
  };
}
