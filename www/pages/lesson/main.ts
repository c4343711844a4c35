// The guided lesson. Its words are in lesson.html; each chapter's module supplies the numbers and the figures.
import { challenge } from "./chapters/challenge.ts";
import { components } from "./chapters/components.ts";
import { errorBars } from "./chapters/error-bars.ts";
import { forests } from "./chapters/forests.ts";
import { importance } from "./chapters/importance.ts";
import { orders } from "./chapters/orders.ts";
import { proof } from "./chapters/proof.ts";
import { theorems } from "./chapters/theorems.ts";
import { tree } from "./chapters/tree.ts";
import { unbiased } from "./chapters/unbiased.ts";
import { variance } from "./chapters/variance.ts";
import { startLesson } from "./start.ts";

const CHAPTERS = {
  orders,
  tree,
  unbiased,
  variance,
  importance,
  forests,
  components,
  theorems,
  "error-bars": errorBars,
  challenge,
  proof,
};

startLesson(CHAPTERS, "place");
