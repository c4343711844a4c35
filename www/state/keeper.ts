// Saves the scene on show into My posets as it changes, and never over other work.
import type { Drawing, Settings } from "../generated/hasse_lab.js";
import { DEFAULT_CHOICES } from "./choices.ts";
import type { Lab } from "./lab.ts";
import { Queue } from "./queue.ts";
import { nameOf, type Title } from "./scene.ts";
import type { Kept, Shelf, Trouble } from "./shelf.ts";

/** A change to the drawing or the method is saved at once. Steps and samples come thick and fast, and wait this long. */
const [PAUSE_MS, RUNNING_PAUSE_MS] = [250, 3000];

export const TROUBLES: Record<Trouble, string> = {
  blocked:
    "This browser blocks storage, so My posets lasts only until this tab is closed. Export it to keep it.",
  full: "The browser’s storage has no room for this scene. Export it to keep it, or delete other scenes from My posets.",
};

export interface Sighting {
  title: Title;
  drawing: Drawing;
  settings: Settings;
}

/** The work in a scene, as opposed to how far it has been stepped or what is on show. */
function workOf({ poset, settings }: Kept): string {
  return choicesIn(settings) + poset;
}

function choicesIn({ importance, recursive, seed }: Settings): string {
  return JSON.stringify([importance, recursive, seed]);
}

/** A scene's settings as My posets keeps them. */
export function keptSettings(settings: Settings): Settings {
  const names = Object.keys(settings).filter(
    (name) => !["name", "present", "theme", "readonly", "autoplay"].includes(name),
  );
  // In one order, so that equal settings make equal text.
  return JSON.parse(
    JSON.stringify(
      { ...DEFAULT_CHOICES, ...settings },
      [...new Set([...Object.keys(DEFAULT_CHOICES), ...names])].sort(),
    ),
  );
}

export class Keeper {
  /** Called after each sighting has been dealt with, whether or not it was stored. */
  onSaved: ((sighting: Sighting) => void) | undefined;
  /** For each scene, its place on the shelf, and the work that this tab last knew to be there. */
  private readonly places = new WeakMap<Title, { id: string; work: string }>();
  private readonly files = new WeakMap<Drawing, string>();
  private readonly waiting = new Map<Title, Sighting & { isWanted: boolean }>();
  private last: Sighting | undefined;
  private timer: number | undefined;
  private told: Trouble | undefined;
  private readonly queue: Queue;

  constructor(
    private readonly lab: Lab,
    readonly shelf: Shelf | undefined,
  ) {
    this.queue = new Queue((error) => lab.report(error));
  }

  /** The scene on show, if it is on the shelf. */
  get current(): Kept | undefined {
    return this.shelf?.get(this.places.get(this.lab.title)?.id ?? "");
  }

  /** Takes note of a scene that has just been opened. Unless it `isNew`, it is saved only once it changes. */
  accept(kept?: Kept, isNew = false): void {
    if (kept) this.places.set(this.lab.title, { id: kept.id, work: workOf(kept) });
    if (kept) this.files.set(this.lab.drawing, kept.poset);
    this.last = isNew ? undefined : this.sighting();
  }

  /** Call this whenever the scene may have changed. */
  notice(): void {
    // An exercise keeps its own answers, and its poset is not the student's work.
    if (this.lab.view.practice) return;
    const [before, now] = [this.last, this.sighting()];
    const isRedrawn = before?.title !== now.title || before.drawing !== now.drawing;
    if (!isRedrawn && JSON.stringify(before.settings) === JSON.stringify(now.settings)) return;
    // Teaching from a scene leaves it as it was prepared.
    const isWanted = isRedrawn || (!now.settings.present && !before.settings.present);
    const earlier = this.waiting.get(now.title);
    if (earlier?.isWanted && !isWanted) void this.flush();
    this.last = now;
    this.waiting.set(now.title, { ...now, isWanted });
    if (isRedrawn || choicesIn(now.settings) !== choicesIn(before.settings)) void this.flush();
    else this.timer ??= setTimeout(() => this.flush(), this.lab.run.running ? RUNNING_PAUSE_MS : PAUSE_MS);
  }

  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const sightings = [...this.waiting.values()];
    this.waiting.clear();
    return this.queue.add(async () => {
      for (const sighting of sightings) {
        const { drawing } = sighting;
        if (!this.files.has(drawing))
          this.files.set(
            drawing,
            await this.lab.engine.pool.askAbout(drawing.poset, "save", [drawing.points, {}]),
          );
        this.save(sighting);
      }
    });
  }

  /** For a page that is about to go, and cannot wait for a worker. */
  flushNow(): void {
    this.notice();
    for (const sighting of this.waiting.values()) this.save(sighting);
  }

  private sighting(): Sighting {
    const { title, drawing, settings } = this.lab;
    return { title, drawing, settings };
  }

  private save(sighting: Sighting & { isWanted: boolean }): void {
    const poset = this.files.get(sighting.drawing);
    if (poset === undefined) return;
    if (sighting.isWanted && this.shelf) this.store(this.shelf, sighting, poset);
    this.onSaved?.(sighting);
  }

  private store(shelf: Shelf, { title, drawing, settings }: Sighting, poset: string): void {
    const content = {
      poset,
      settings: keptSettings(settings),
      elements: drawing.poset.elements.slice(0, 5).map((name) => name.slice(0, 30)),
    };
    const place = this.places.get(title);
    const stored = place && shelf.get(place.id);
    let kept: Kept;
    if (!stored) {
      if (content.elements.length === 0) return;
      const scene = { ...content, name: title.name, label: title.label };
      kept = shelf.twinOf(scene) ?? shelf.add(scene);
    } else if (workOf(stored) === place.work || workOf(stored) === workOf({ ...stored, ...content })) {
      kept = { ...stored, ...content, changed: Date.now() };
      shelf.put(kept);
    } else {
      Object.assign(title, { name: undefined, label: `${nameOf(stored, content.elements)} (copy)` });
      kept = shelf.add({ ...content, label: title.label }, stored);
      const text = `Another tab has changed this scene, so yours is saved beside it as “${title.label}”.`;
      this.lab.notify({ text, tone: "info" });
    }
    this.places.set(title, { id: kept.id, work: workOf(kept) });
    const trouble = shelf.unstored.get(kept.id)?.trouble;
    if (trouble && trouble !== this.told) this.lab.notify({ text: TROUBLES[trouble], tone: "problem" });
    this.told = trouble;
  }
}
