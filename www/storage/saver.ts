// Listens to the scene, and saves it into My posets as it changes. It never writes over other work.
import { signal } from "@preact/signals-core";
import type { Drawing } from "../generated/hasse_lab.js";
import type { Parts } from "../state/model.ts";
import { Queue } from "../state/queue.ts";
import { choicesOf, type Scene, titleOf } from "../state/scene.ts";
import { whenever } from "../state/signals.ts";
import {
  type Content,
  contentOf,
  isSameContent,
  isSameWork,
  type Kept,
  keptSettings,
  withVersion,
} from "./kept.ts";
import { type SceneStore, TROUBLES } from "./scene-store.ts";

/** A change to the drawing or the method is saved at once. Steps and samples come thick and fast, and wait this long. */
const PAUSE_MS = 250;
/** They wait a millisecond more for each this many characters that are to be written. */
const CHARACTERS_PER_MS = 1000;
/** A shorter run is drawn again in a moment, and its end makes no version. */
const SAMPLES_WORTH_A_VERSION = 100;

/** What this tab knows of one scene. */
interface Place {
  /** The scene as it was last saved, or is about to be. A lecture works from this, and never changes it. */
  scene: Scene;
  /** What My posets last held of it, or of its twin if it has no entry of its own. */
  content?: Content;
  id?: string;
  origin?: string;
  /** What it was when it was opened, until that has become a version. */
  opened?: Kept;
  /** How many elements it had when it was last saved, and when it was last given a version for losing some. */
  size?: number;
  versionedSize?: number;
}

export class Saver {
  /** Goes up once the scene's changes have been dealt with, whether or not they were stored. */
  readonly saves = signal(0);
  private readonly places = new Map<symbol, Place>();
  private readonly files = new WeakMap<Drawing, string>();
  private readonly waiting = new Set<Place>();
  private readonly queue: Queue;
  private timer: number | undefined;

  /** The scene on show is saved only once it changes. With no store, nothing is. */
  constructor(
    private readonly parts: Parts<"pool" | "state" | "staging" | "messages">,
    readonly store: SceneStore | undefined,
  ) {
    const { state, messages } = parts;
    this.queue = new Queue(messages.report);
    this.places.set(state.scene.id, { scene: state.scene });
    let before = state.scene;
    whenever(
      () => state.scene,
      (scene) => {
        const isAfterLecture = store && before.id === scene.id && before.present && !scene.present;
        const prepared = this.places.get(scene.id)?.scene;
        before = scene;
        if (isAfterLecture && prepared && differ(prepared, scene)) this.endLecture(scene, prepared);
        else this.follow(scene);
      },
    );
    whenever(
      () => [store?.revision.value, state.scene.id, state.jumps.value],
      () => this.followTitle(),
    );
  }

  /** The entry of the scene on show. */
  get current(): Kept | undefined {
    return this.store?.get(this.places.get(this.parts.state.scene.id)?.id);
  }

  /** Shows a scene that is saved only once it changes: one of My posets, or else the lab's first example. */
  show(opened: Scene, kept?: Kept): void {
    const [id] = [...this.places].findLast(([, place]) => kept && place.id === kept.id) ?? [opened.id];
    const scene = { ...opened, id };
    const place = { scene };
    this.places.set(id, place);
    if (kept) this.files.set(scene.drawing, kept.poset);
    if (kept) this.attach(place, kept);
    this.parts.state.jumpTo(scene);
  }

  /** Saves what is waiting. */
  flush(): Promise<void> {
    clearTimeout(this.timer);
    this.timer = undefined;
    const waiting = [...this.waiting].map((place) => ({ place, scene: place.scene }));
    this.waiting.clear();
    return this.queue.add(async () => {
      for (const { place, scene } of waiting) await this.save(place, scene);
      this.saves.value++;
    });
  }

  /** Takes the scene on show as newly opened, so that it stays recoverable as it is now. */
  async checkpoint(): Promise<void> {
    const place = this.places.get(this.parts.state.scene.id);
    await this.flush();
    const kept = this.store?.get(place?.id);
    if (!place?.content || !kept || !isSameWork(kept, place.content)) return;
    // If only the steps have changed, what was opened is still to become a version.
    if (!place.opened) this.attach(place, kept);
  }

  private follow(scene: Scene): void {
    const place = this.places.get(scene.id);
    // An exercise keeps its own answers, and its poset is not the student's work.
    const isOwn = !scene.practice && (!place || (!scene.present && differ(place.scene, scene)));
    const isUrgent = isOwn && (!place || differInWork(place.scene, scene));
    if (isOwn) {
      const changed = Object.assign(place ?? {}, { scene: { ...scene, present: undefined } });
      this.places.set(scene.id, changed);
      this.waiting.add(changed);
    }
    const size = this.files.get(scene.drawing)?.length ?? 0;
    if (isUrgent) void this.flush();
    else this.timer ??= setTimeout(() => this.flush(), PAUSE_MS + size / CHARACTERS_PER_MS);
  }

  /** Brings back the scene as it was prepared. */
  private endLecture(scene: Scene, prepared: Scene): void {
    const { state, staging, messages } = this.parts;
    state.jumpTo(prepared);
    staging.followScene();
    const actions = [
      {
        label: "Keep the lecture’s changes",
        act: () => {
          state.jumpTo(scene);
          staging.followScene();
        },
      },
    ];
    messages.notify({ text: "The scene is back as it was before Present.", tone: "info", actions });
  }

  /** My posets has the say on what a scene is called. */
  private followTitle(): void {
    const kept = this.current;
    if (kept) this.parts.state.apply((scene) => ({ ...scene, name: kept.name, label: kept.label }));
  }

  private async save(place: Place, scene: Scene): Promise<void> {
    const { store, files } = this;
    const { drawing } = scene;
    if (!store) return;
    if (!files.has(drawing))
      files.set(drawing, await this.parts.pool.askAbout(drawing.poset, "save", [drawing.points, {}]));
    const content = contentOf(files.get(drawing) ?? "", drawing, scene, scene.own);
    const isNewWork = !place.content || !isSameWork(place.content, content);
    const stored = store.get(place.id);
    if (!stored) {
      if (isNewWork && drawing.points.length > 0) this.add(store, place, scene, content);
    } else if (place.content && !isSameWork(stored, place.content) && !isSameWork(stored, content)) {
      const label = `${titleOf(stored, content.elements)} (copy)`;
      this.attach(place, store.add({ ...content, label }, stored));
      this.followTitle();
      const text = `Another tab has changed this scene, so yours is saved beside it as “${label}”.`;
      this.parts.messages.notify({ text, tone: "info" });
    } else store.put({ ...this.versioned(place, stored, content, drawing), ...content, changed: Date.now() });
    const wasKnown = place.size !== undefined;
    place.content = content;
    place.size = drawing.points.length;
    const { trouble } = store;
    // Blocked storage is told of once for each scene, since nothing can be done about it.
    if (trouble && isNewWork && !store.isStored(place.id ?? "") && (trouble === "full" || !wasKnown))
      this.parts.messages.notify({ text: TROUBLES[trouble], tone: "problem" });
  }

  /** A link or an example that is opened again is the scene that it became before, unless that has been worked on. */
  private add(store: SceneStore, place: Place, { name, label }: Scene, content: Content): void {
    const origin = place.origin ?? JSON.stringify([name, label, content.settings]);
    const alike = place.origin ? [] : store.list().filter((kept) => isSameWork(kept, content));
    const same = alike.find((kept) => kept.origin === origin && kept.name === name);
    const isTwin = (kept: Kept): boolean =>
      kept.origin === origin ||
      (isSameContent(kept, content) && kept.name === name && (!label || kept.label === label));
    place.origin = origin;
    if (same) this.attach(place, same);
    // The twin of a scene that the user has prepared gets an entry of its own only when it is worked on.
    else if (!alike.some(isTwin)) this.attach(place, store.add({ ...content, name, label, origin }));
    this.followTitle();
  }

  private attach(place: Place, kept: Kept): void {
    Object.assign(place, { id: kept.id, content: kept, opened: kept, versionedSize: 0 });
  }

  /** The entry, with a version of whatever the new content would lose. */
  private versioned(place: Place, stored: Kept, content: Content, { points }: Drawing): Kept {
    const { opened, size = 0, versionedSize = 0 } = place;
    const samples = ({ settings }: Content): number => settings.samples ?? 0;
    const cutsRun = samples(stored) >= SAMPLES_WORTH_A_VERSION && samples(content) < samples(stored);
    // A text that is being erased loses elements again and again, and only the first loss makes a version.
    const losesElements = points.length < size && size > versionedSize;
    let kept = stored;
    if (opened && (!isSameWork(opened, content) || samples(content) < samples(opened))) {
      kept = withVersion(kept, opened, "opened");
      place.opened = undefined;
    }
    if (losesElements) place.versionedSize = size;
    return cutsRun || losesElements ? withVersion(kept, stored, "reduced") : kept;
  }
}

function differInWork(a: Scene, b: Scene): boolean {
  return a.drawing !== b.drawing || JSON.stringify(choicesOf(a)) !== JSON.stringify(choicesOf(b));
}

function differ(a: Scene, b: Scene): boolean {
  return differInWork(a, b) || JSON.stringify(keptSettings(a)) !== JSON.stringify(keptSettings(b));
}
