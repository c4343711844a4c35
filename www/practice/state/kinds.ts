// The kinds of exercise are the engine's to list. It must be ready on this thread.
import { type ExerciseKind, exerciseKinds } from "../../generated/hasse_lab.js";

export function kindNamed(name: string | undefined): ExerciseKind | undefined {
  return exerciseKinds().find((kind) => kind.name === name);
}
