// The picture of a kept scene, and a line about it.
import { html, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { thumbnail } from "../../diagram/thumbnail.ts";
import type { Drawing } from "../../generated/hasse_lab.js";
import { choicesOf } from "../../state/scene.ts";
import { readKept } from "../../storage/collection.ts";
import type { Content } from "../../storage/kept.ts";
import { clipped, plural } from "../../ui/words.ts";
import type { Pool } from "../../workers/pool.ts";

export class Previews {
  /** By the saved poset. It is `null` while that is being read, or if it cannot be. */
  private readonly drawings = new Map<string, Drawing | null>();

  constructor(
    private readonly pool: Pool,
    private readonly redraw: () => void,
  ) {}

  render(content: Content, remark: string | false): TemplateResult {
    if (!this.drawings.has(content.poset)) {
      this.drawings.set(content.poset, null);
      readKept(this.pool, content)
        .then(({ drawing }) => this.drawings.set(content.poset, drawing))
        .then(this.redraw, () => {});
    }
    const drawing = this.drawings.get(content.poset);
    const { step, samples, from } = content.settings;
    const facts = [
      drawing && plural(drawing.points.length, "element"),
      clipped(String(choicesOf(content.settings).importance), 16),
      from === "bottom" && "from the bottom",
      step && `step ${step}`,
      samples && plural(samples, "sample"),
      remark,
    ];
    return html`<span class="picture">${guard([drawing], () => drawing && thumbnail(drawing))}</span>
      <span class="hint">${facts.filter(Boolean).join(", ")}</span>`;
  }
}
