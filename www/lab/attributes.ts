// From the element's attributes to its scene.

import { SETTING_GROUPS, SETTING_KINDS, type Settings } from "../generated/settings.ts";
import { withPoset, withSettings } from "../state/actions.ts";
import type { Model } from "../state/model.ts";
import { openedFromAttribute } from "../state/opening.ts";
import { settingOf } from "../state/setting-text.ts";
import { whenever } from "../state/signals.ts";
import { followAutoplay } from "./autoplay.ts";

export type AttributeName = "poset" | keyof Settings;
export const SETTING_NAMES = Object.keys(SETTING_KINDS) as (keyof Settings)[];

export class Attributes {
  /** The parts of the moment that have just been set, and are waiting their turn. */
  private moment: Settings | undefined;
  private unreadPosets = 0;
  private text: string | undefined;

  constructor(
    private readonly element: HTMLElement,
    private readonly model: Model,
  ) {
    whenever(
      () => model.calculations.read("write", "relations").value,
      (text) => {
        this.text = text ?? this.text;
      },
    );
  }

  /** The drawing as relations, unless the attribute has just been set and is the later of the two. */
  get posetText(): string | undefined {
    return this.unreadPosets > 0 ? undefined : this.text;
  }

  /** A bad value is explained, and changes nothing. */
  apply(name: AttributeName, text: string | null): void {
    const { state, chooser, editor, messages } = this.model;
    if (name === "poset") return void this.openPoset(text);
    try {
      const change = { [name]: settingOf(name, text) };
      if (SETTING_GROUPS.moment.some((other) => other === name)) this.goTo(change);
      else state.apply(withSettings, change);
    } catch (error) {
      messages.report(error);
    }
    if (name === "importance") chooser.trial.value = undefined;
    if (name === "autoplay") queueMicrotask(() => editor.settled.then(() => followAutoplay(this.model)));
  }

  openPoset(text: string | null): Promise<void> {
    const { element } = this;
    const { pool, state, editor, messages } = this.model;
    this.unreadPosets++;
    return editor
      .inTurn(async () => {
        const withSettings = element.hasAttribute("importance") && element.hasAttribute("seed");
        const { drawing, ...from } = await openedFromAttribute(pool, text, withSettings);
        // Readers did not write the attribute, and are not asked about one that follows the rules of relations.
        editor.offering.value = from.source?.format !== "relations" && Boolean(from.source?.offers.length);
        state.apply(withPoset, drawing, from);
        this.text = this.model.calculations.read("write", "relations").value;
      })
      .catch((error) => messages.refuse(text ?? "", error, "In the poset attribute: "))
      .finally(() => this.unreadPosets--);
  }

  /** Attributes that are set together make one move, once the poset that is set with them is on show. */
  private goTo(change: Settings): void {
    const { state, editor, stepper, activity, staging } = this.model;
    const move = (): void => {
      const changes = this.moment ?? {};
      this.moment = undefined;
      // The sample on show stays, unless another number of samples makes it another one.
      const sample = "samples" in changes || stepper.depth === 0 ? undefined : stepper.moment.sample + 1;
      activity.halt();
      state.apply(withSettings, { sample, beat: undefined, ...changes });
      staging.followScene();
    };
    if (!this.moment) queueMicrotask(() => editor.inTurn(move));
    this.moment = { ...this.moment, ...change };
  }
}
