// The page's address, which holds the scene when that came from a link or cannot be stored.
import { type Scene, settingsOf } from "../../state/scene.ts";
import { pool } from "../../workers/browser.ts";

/** Browsers refuse longer addresses. */
const LONGEST_FRAGMENT = 1_000_000;

export class Address {
  /** The fragment that the scene on show came from, or was last written to. */
  known = location.hash;
  private changes = 0;

  /** Takes the fragment as read, so that no earlier scene is written over it. */
  follow(): string {
    this.changes++;
    this.known = location.hash;
    return this.known;
  }

  /** The entry of My posets that the address was written for. A reload may bring an older fragment of the same entry. */
  get keptId(): unknown {
    return history.state;
  }

  /** Says whether the scene fits in an address. */
  async write(scene: Scene, keptId: string | undefined): Promise<boolean> {
    const { poset, points } = scene.drawing;
    const change = ++this.changes;
    const fragment = await pool.askAbout(poset, "link", [points, settingsOf(scene)]);
    const fits = fragment.length <= LONGEST_FRAGMENT;
    if (change === this.changes) this.set(fits ? `#${fragment}` : "", keptId);
    return fits;
  }

  clear(): void {
    this.changes++;
    this.set("");
  }

  private set(fragment: string, keptId: string | null = null): void {
    // A link that was followed meanwhile is the later request.
    if (location.hash !== this.known || (fragment === this.known && keptId === this.keptId)) return;
    try {
      history.replaceState(keptId, "", fragment || location.pathname + location.search);
    } catch {
      // A sandboxed frame may not change its address, and Safari limits how often a page may.
    }
    this.known = location.hash;
  }
}
