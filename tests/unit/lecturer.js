// A lecturer's marking page, without its screen.
import { Markbook } from "../../www/practice/marking/markbook.ts";
import { parcelsIn } from "../../www/practice/marking/parcels.ts";
import { standingsOf } from "../../www/practice/marking/standings.ts";
import { codeOf, written } from "../../www/practice/state/homework.ts";
import { ListStore } from "../../www/practice/state/list-store.ts";
import { packed } from "../../www/practice/state/packing.ts";
import { Bench, storageFor } from "./support.js";

const { pool } = new Bench();

/** The counts are 5 and 3. */
export const SET = {
  version: 3,
  title: "Week 1",
  variants: false,
  exercises: ["poset=a>c,b>c,b>d&practice=count", "poset=a>b,c&practice=count"],
};

/** Unless it is changed, it earns 1 and 2/3. */
export const handIn = (student, changes = {}) =>
  written({ ...SET, student, answers: [["5"], ["6", "3"]], ...changes });

export const linkTo = async (text) => `https://example.org/practice.html#handin=${await packed(text)}`;

export class Lecturer {
  constructor(storage = storageFor()) {
    this.book = new Markbook(pool, new ListStore(() => storage));
  }

  /** `files` has each one's content under its path. */
  async bring(files) {
    const opening = Object.entries(files).map(([path, content]) =>
      parcelsIn({ path, file: new Blob([content]) }),
    );
    await this.book.takeFiles((await Promise.all(opening)).flat());
    return this;
  }

  get standings() {
    return standingsOf(this.book.contents, codeOf(SET));
  }

  get failures() {
    return this.book.contents.failures.map(({ source, reason }) => `${source}: ${reason}`);
  }
}
