// The method and the seed.
import { messageOf, wasCancelled } from "../workers/errors.ts";

export interface Choices {
  importance: string;
  recursive: boolean;
  seed: number;
}

export const DEFAULT_CHOICES: Choices = { importance: "descendants", recursive: false, seed: 1 };

interface ChooserContext {
  readonly choices: Choices;
  /** Rejects if the function cannot sample the poset. */
  check(importance: string): Promise<unknown>;
  adopt(choices: Choices): void;
}

/** Settles each choice in favour of the latest request, whichever of them is answered last. */
export class Chooser {
  /** The importance function that the user has asked for, while it is being checked. */
  trying: { importance: string } | undefined;
  private requests = 0;
  private readonly settledBy = { importance: 0, recursive: 0, seed: 0 };

  constructor(private readonly lab: ChooserContext) {}

  choose(changes: Partial<Choices>): void {
    if (changes.importance !== undefined) this.trying = undefined;
    this.chooseLater()(changes);
  }

  /** For choices that are asked for now and known later. They give way to any that are made meanwhile. */
  chooseLater(): (changes: Partial<Choices>) => void {
    const request = ++this.requests;
    return (changes) => {
      const settle = <Name extends keyof Choices>(name: Name): Choices[Name] => {
        const value = changes[name];
        if (value === undefined || this.settledBy[name] > request) return this.lab.choices[name];
        this.settledBy[name] = request;
        return value;
      };
      this.lab.adopt({
        importance: settle("importance"),
        recursive: settle("recursive"),
        seed: settle("seed"),
      });
    };
  }

  /** Chooses an importance function once it is known to work here. If not, it rejects and nothing changes. */
  async tryImportance(importance: string): Promise<void> {
    const [trial, choose] = [{ importance }, this.chooseLater()];
    this.trying = trial;
    try {
      await this.lab.check(importance);
      if (this.trying === trial) choose(trial);
    } catch (error) {
      if (this.trying === trial && !wasCancelled(error))
        throw new Error(
          `${messageOf(error)} The importance function is still ${this.lab.choices.importance}.`,
        );
    } finally {
      if (this.trying === trial) this.trying = undefined;
    }
  }
}
