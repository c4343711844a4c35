// A ready lecture, at index.html?lecture. Its scenes are links, so it neither reads nor changes My posets.
import { html, type TemplateResult } from "lit";
import type { Dialog } from "../../dialogs/host.ts";
import type { MyPosetsMenu } from "../../lab/bar.ts";
import type { StartedLab } from "../../lab/properties.ts";
import { quietButton } from "../../ui/icons.ts";

const N = "poset=a>c,b>c,b>d";
const CHAIN_AND_ONE = "poset=a>b>c>d>e>f;x&importance=uniform";
const GRID = "poset=6x6 grid&importance=uniform&panels=diagram,walks";
const FOREST = "poset=a>b>c>d>e>f;g>h>i;g>j>k>l;m>n;o;p;q>r>s>t&panels=diagram,walks";
const BARS = "poset=6x6 grid&panels=diagram,coverage";

const SCENES: [name: string, settings: string][] = [
  ["In how many orders can they be listed?", `${N}&importance=uniform&conceal`],
  ["Every path, and its estimate", `${N}&importance=uniform&show=whole`],
  ["The mean settles on the count", `${N}&importance=uniform&curves=uniform&stage=many`],
  ["Importance sets the chances", "poset=divisors of 60&importance=descendants"],
  ["A better function has less variance", "poset=divisors of 360&samples=3000"],
  ["Six walks side by side", `${CHAIN_AND_ONE}&panels=diagram,walks&walks=6&blind&frame=0`],
  ["A few walks take all the weight", `${GRID}&walks=300&blind&frame=4`],
  [
    "Resampling, by hand",
    "poset=a>b>c>d>e>f;x>y&importance=1/d&panels=diagram,walks&walks=6&resample&blind&frame=0",
  ],
  ["Walks die and split, and the family tree narrows", `${GRID}&walks=300&resample&frame=4`],
  ["Where resampling helps", "poset=8x8 grid&importance=uniform&panels=diagram,walks&repeat"],
  ["Where resampling harms", `${FOREST}&walks=30&repeat`],
  ["Does the error bar hold?", `${BARS}&importance=uniform`],
  ["With a better function, it recovers", `${BARS}&importance=race&each=300`],
  ["How many samples?", "poset=10x10 grid&importance=uniform&panels=diagram,needed"],
  ["Does x come before c?", `${CHAIN_AND_ONE}&panels=diagram,chance&select=x,c`],
];

function fragmentOf(scene: number): string {
  const [name, settings] = SCENES[scene];
  return `#${settings}&name=${encodeURIComponent(`${scene + 1}. ${name}`)}&present`;
}

export class Lecture implements Dialog, MyPosetsMenu {
  readonly title = "The lecture";
  /** The last of its scenes that was on show. */
  private latest = 0;

  constructor(private readonly started: StartedLab) {
    if (!location.hash) location.replace(fragmentOf(0));
  }

  /** So that the bar says “Not saved”. */
  hasTrouble(): boolean {
    return true;
  }

  show(): void {
    this.started.screen.dialogs.open(this);
  }

  turn(by: number): void {
    const next = this.current + by;
    if (SCENES[next]) this.open(next);
    else
      this.started.model.messages.notify({
        text: `This is the ${by > 0 ? "last" : "first"} scene.`,
        tone: "info",
      });
  }

  render(): TemplateResult {
    return html`<p>What you change here is not kept. To keep a scene, open its link from Share.</p>
      <ol>${SCENES.map(([name], scene) => html`<li aria-current=${scene === this.current}>${quietButton(name, () => this.open(scene))}</li>`)}</ol>`;
  }

  /** By the address, which is ahead of the scene while that is being opened. */
  private get current(): number {
    const name = new URLSearchParams(location.hash.slice(1)).get("name");
    const found = SCENES.findIndex(([known], scene) => `${scene + 1}. ${known}` === name);
    return found < 0 ? this.latest : found;
  }

  private open(scene: number): void {
    this.latest = scene;
    this.started.screen.dialogs.close();
    location.hash = fragmentOf(scene);
  }
}
