// The facts about a poset's shape: its ends, its parts, its chains and its antichains.
import type { Facts } from "../generated/hasse_lab.js";
import { grouped, plural } from "../ui/words.ts";
import { chainsLit, type Finding, groupsLit, inkInTurn, noted } from "./fact.ts";
import { allOf, listOf, phrase } from "./phrase.ts";

export function maximalElements({ maximal }: Facts<number>): Finding {
  const isGreatest = maximal.length === 1;
  return {
    value: listOf(maximal),
    hint: [isGreatest ? "the greatest" : "no greatest"],
    caption: phrase`Nothing is above ${listOf(maximal, " or ")}. ${isGreatest ? "It is above all the others, so it is the greatest element." : "None is above all the others, so there is no greatest element."}`,
    highlight: { tints: [{ elements: maximal, ink: "upper", solid: true }] },
  };
}

export function minimalElements({ minimal }: Facts<number>): Finding {
  const isLeast = minimal.length === 1;
  return {
    value: listOf(minimal),
    hint: [isLeast ? "the least" : "no least"],
    caption: phrase`Nothing is below ${listOf(minimal, " or ")}. ${isLeast ? "It is below all the others, so it is the least element." : "None is below all the others, so there is no least element."}`,
    highlight: { tints: [{ elements: minimal, ink: "lower", solid: true }] },
  };
}

export function components({ components }: Facts<number>): Finding {
  const isOne = components.length === 1;
  return {
    value: [isOne ? "1: it is connected" : grouped(components.length)],
    caption: [
      isOne ? "Lines lead from any element to any other." : "No line joins one component to another.",
    ],
    highlight: isOne ? { tints: groupsLit(components).tints } : groupsLit(components),
  };
}

export function height({ longestChain }: Facts<number>): Finding {
  return {
    value: [plural(longestChain.length, "element")],
    hint: ["a longest chain"],
    caption: phrase`No chain is longer than ${listOf(longestChain, " > ", " > ")}. Some books count its lines instead, of which there are ${grouped(longestChain.length - 1)}.`,
    highlight: chainsLit("upper", longestChain),
  };
}

export function width({ largestAntichain, chainCover }: Facts<number>): Finding {
  const { tints, notes } = groupsLit(chainCover);
  const chains = plural(chainCover.length, "chain");
  const reason = `The ${grouped(chainCover.length)} numbered chains hold every element, and an antichain meets each at most once, so none is larger.`;
  return {
    value: [plural(largestAntichain.length, "element")],
    hint: [`an antichain, and ${chains}`],
    caption:
      chainCover.length === 1
        ? ["Every two elements are comparable, so the poset is one chain."]
        : phrase`No two of ${allOf(largestAntichain)} are comparable. ${reason}`,
    highlight: {
      tints: [...tints, { elements: largestAntichain, ink: "accent", solid: true }],
      chains: chainCover.map((elements, index) => ({ elements, ink: inkInTurn(index) })),
      notes,
    },
  };
}

export function graded({ longestChain, shortChain, ranks }: Facts<number>): Finding {
  if (!shortChain) {
    return {
      value: ["Yes"],
      hint: ["the ranks"],
      caption: [
        `Every maximal chain has ${plural(longestChain.length, "element")}, so each element has a rank, and each line goes up by one.`,
      ],
      highlight: {
        tints: [],
        notes: ranks.flatMap((elements, rank) => noted(elements, String(rank), "upper")),
      },
    };
  }
  const long = chainsLit("upper", longestChain);
  const short = chainsLit("lower", shortChain);
  return {
    value: [`No: chains of ${grouped(longestChain.length)} and ${grouped(shortChain.length)}`],
    hint: ["both chains"],
    caption: phrase`Nothing can be added to the chain ${listOf(shortChain, " > ", " > ")}, yet it is shorter than ${listOf(longestChain, " > ", " > ")}.`,
    highlight: { tints: [...long.tints, ...short.tints], chains: [...long.chains, ...short.chains] },
  };
}

export function seriesParallel({ nShape, components, layers }: Facts<number>): Finding {
  if (nShape) {
    const [a, b, c, d] = nShape;
    return {
      value: ["No: it holds an N"],
      hint: ["the N"],
      caption: phrase`Among these four, only ${a} > ${c}, ${b} > ${c} and ${b} > ${d} hold. Setting parts side by side, or one above another, never makes such an N.`,
      highlight: chainsLit("upper", [a, c], [b, c], [b, d]),
    };
  }
  const parts = components.length > 1 ? components : layers;
  const how = components.length > 1 ? "side by side" : "one wholly above another";
  return {
    value: ["Yes"],
    hint: ["its parts"],
    caption: [
      parts.length > 1
        ? `It is ${plural(parts.length, "part")}, ${how}, and they too come apart, down to single elements.`
        : "It is a single element.",
    ],
    highlight: groupsLit(parts),
  };
}
