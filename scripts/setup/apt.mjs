// Debian's packages, which a machine that reaches only package registries can still install.
import { existsSync } from "node:fs";
import { attempt, output } from "../shell.mjs";

const INSTALL = ["apt-get", "install", "--yes", "--no-install-recommends"];
const isPresent = existsSync("/etc/debian_version");

export const apt = {
  isPresent,
  /** The set-up never asks for a password. Anyone but root is told the command instead. */
  mayInstall: isPresent && process.getuid?.() === 0,

  /** @param {string[]} packages */
  has(packages) {
    const states = output(["dpkg-query", "--status", ...packages])?.match(/^Status: .*/gm);
    return states?.every((state) => state.endsWith(" installed")) ?? false;
  },

  /**
   * Tells whether it succeeded. It prints to stderr, since `npm pack` answers on stdout.
   * @param {string[]} packages
   */
  install(packages) {
    /** @type {import("../shell.mjs").Options} */
    const options = { stdio: ["ignore", 2, 2], env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" } };
    // One source that is out of reach fails the update, and yet the others may have the packages.
    attempt(["apt-get", "update", "-qq"], options);
    return attempt([...INSTALL, "-qq", ...packages], options);
  },
};

/** @param {string[]} packages */
export function commandForUser(packages) {
  return `sudo apt-get update && sudo ${[...INSTALL, ...packages].join(" ")}`;
}
