import { homedir } from "node:os";
import { dirname, join } from "node:path";

export const root = dirname(import.meta.dirname);
export const www = join(root, "www");
export const generated = join(www, "generated");
export const dist = join(root, "dist");

/** What `npm start` serves. It is kept apart from dist/, so that a quick build is not published by mistake. */
export const preview = join(root, "target", "preview");

/** Outside the checkout, so that a new clone need not compile its tools again. */
export const cache = join(process.env.XDG_CACHE_HOME || join(homedir(), ".cache"), "hasse-lab");
