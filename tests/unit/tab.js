// One browser tab's lab, with its saver and without its page.
import { readLink } from "../../www/generated/hasse_lab.js";
import { sceneOf } from "../../www/state/actions.ts";
import { readKept } from "../../www/storage/collection.ts";
import { Saver } from "../../www/storage/saver.ts";
import { SceneStore } from "../../www/storage/scene-store.ts";
import { Bench, settled } from "./support.js";

export async function openTab(storage, bench = new Bench()) {
  const lab = await bench.open();
  const store = new SceneStore(() => storage);
  const saver = new Saver(lab, store);
  /** Waits for a change, and for its saving. */
  const after = async (change) => {
    await change;
    await settled(lab);
    await saver.flush();
  };
  const follow = (link) => {
    const { drawing, settings } = readLink(link);
    return after(lab.state.jumpTo(sceneOf(drawing, settings)));
  };
  const type = (text) => {
    lab.typing.type(text);
    return after(lab.typing.read());
  };
  const show = async (kept) => after(saver.show(await readKept(bench.pool, kept), kept));
  return { lab, store, saver, after, follow, type, show };
}
