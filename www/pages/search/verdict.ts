// What is said of a relation: whether it is a partial order, why not, and what each step does.
import type { Arrow, Relation } from "../../generated/hasse_lab.js";
import { clipped, listed, plural } from "../../ui/words.ts";

export const AXIOMS = { reflexive: "Reflexive", antisymmetric: "Antisymmetric", transitive: "Transitive" };
export type Axiom = keyof typeof AXIOMS;

export const LAST_STEP = 3;

type Pair = [from: number, to: number];

/** How an axiom fails. Its `pairs` are the witness, whether they are in the relation or are missing from it. */
export interface Fault {
  axiom: Axiom;
  pairs: Pair[];
  brief: string;
  sentence: string;
}

function nameIn({ drawing }: Relation, element: number): string {
  return clipped(drawing.poset.elements[element], 16);
}

function pairText(relation: Relation, from: number, to: number): string {
  return `(${nameIn(relation, from)},\u00a0${nameIn(relation, to)})`;
}

/** As with <, no element is related to itself. */
export function isIrreflexive({ loopless, drawing }: Relation): boolean {
  return loopless.length === drawing.points.length;
}

/** A strict one counts too. */
export function isOrder(relation: Relation): boolean {
  return !relation.twoWay && !relation.gap && (relation.loopless.length === 0 || isIrreflexive(relation));
}

/** The gravest first. */
export function faultsOf(relation: Relation): Fault[] {
  const { loopless, twoWay, gap } = relation;
  const pair = (from: number, to: number): string => pairText(relation, from, to);
  const faults: Fault[] = [];
  if (twoWay) {
    const [a, b] = twoWay;
    const brief = `it has both ${pair(a, b)} and ${pair(b, a)}`;
    const sentence = `It is not antisymmetric: ${brief}, though ${nameIn(relation, a)} and ${nameIn(relation, b)} differ.`;
    faults.push({
      axiom: "antisymmetric",
      pairs: [
        [a, b],
        [b, a],
      ],
      brief,
      sentence,
    });
  }
  if (gap) {
    const [a, b, c] = gap;
    const brief = `it has ${pair(a, b)} and ${pair(b, c)}, but not ${pair(a, c)}`;
    faults.push({
      axiom: "transitive",
      pairs: [
        [a, b],
        [b, c],
        [a, c],
      ],
      brief,
      sentence: `It is not transitive: ${brief}.`,
    });
  }
  if (loopless.length) {
    const brief = `it lacks ${listed(
      loopless.map((a) => pair(a, a)),
      3,
    )}`;
    const sentence = `It is not reflexive: ${brief}.${isIrreflexive(relation) ? " A strict order, such as <, has no loops either." : ""}`;
    faults.push({ axiom: "reflexive", pairs: loopless.map((a) => [a, a]), brief, sentence });
  }
  return faults;
}

export function verdictOf(relation: Relation): string {
  if (!isOrder(relation)) return "No, it is not a partial order.";
  return isIrreflexive(relation)
    ? "Not as it stands, since it has no loops. But it is a strict partial order, and has a Hasse diagram."
    : "Yes, it is a partial order.";
}

/** Whether adding pairs can mend it. */
export function remedyOf(relation: Relation): string {
  const { cycle, arrows } = relation;
  if (!cycle)
    return `Its closure adds ${plural(arrows.filter(({ given }) => !given).length, "pair")}, and is a partial order.`;
  const round = [...cycle, cycle[0]].map((element) => nameIn(relation, element));
  return `No pair that is added can mend the cycle ${round.join(" → ")}. One of its pairs must go.`;
}

/** `arrows` are those on show, which may be the closure's. */
export function stepSentence(relation: Relation, arrows: Arrow[], step: number): string {
  const text = ({ from, to }: Arrow): string => pairText(relation, from, to);
  if (step === 0) {
    const added = arrows.filter(({ given }) => !given);
    if (added.length)
      return `The reflexive and transitive closure is a partial order. It adds ${listed(added.map(text), 3)}, drawn heavy.`;
    return "Each pair is an arrow from its first element to its second. The elements stand so that the arrows point up.";
  }
  if (step === 1) {
    return arrows.some(({ from, to }) => from === to)
      ? "The loops go. Every element has one, so they tell us nothing."
      : "A strict order has no loops, so there are none to remove.";
  }
  if (step === LAST_STEP) return "The arrowheads go, since all of them point up. This is the Hasse diagram.";
  const implied = arrows.filter(({ through }) => through !== undefined);
  const [{ from = 0, to = 0, through = 0 } = {}] = implied;
  if (implied.length === 0) return "No pair is implied by two others, so none goes.";
  const example = `${pairText(relation, from, to)} follows from ${pairText(relation, from, through)} and ${pairText(relation, through, to)}`;
  return implied.length === 1
    ? `The implied pair goes: ${example}.`
    : `The ${implied.length} implied pairs go. For one, ${example}.`;
}
