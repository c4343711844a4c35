import { DEFAULTS } from "../generated/settings.ts";
import type { Parts } from "../state/model.ts";
import { until } from "../state/signals.ts";

/** Starts Play, or Run if only the chart shows, once the scene's samples are in. Without `autoplay`, it stops them. */
export async function followAutoplay({
  state,
  runner,
  activity,
}: Parts<"state" | "runner" | "activity">): Promise<void> {
  activity.halt();
  const { id } = state.scene;
  if (!state.scene.autoplay || matchMedia("(prefers-reduced-motion: reduce)").matches) return;
  await until(() => !runner.isCatchingUp);
  const { autoplay, panels = DEFAULTS.panels } = state.scene;
  if (!autoplay || state.scene.id !== id || runner.endless) return;
  if (panels.some((panel) => panel !== "chart")) activity.motion.value = "playing";
  else runner.toggle();
}
