import { cpSync, existsSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { cache, dist, root } from "../paths.mjs";
import { Failure, findOnPath, npm, run } from "../shell.mjs";

/**
 * @typedef {object} Host
 * @property {string[]} python The packages that it needs.
 * @property {[from: string, to: string]} copy What a lecturer copies from dist/, and where in the project.
 * @property {string[]} command
 * @property {string} page What the command writes.
 */

/** @type {Record<string, Host>} By the name of the folder in examples/hosts/. */
export const HOSTS = {
  pretext: {
    python: ["pretext==2.56.1"],
    copy: [".", "assets/lab"],
    command: ["pretext", "build", "web", "--no-generate"],
    page: "output/web/notes.html",
  },
  "jupyter-book": {
    python: ["jupyter-book==1.0.4.post1"],
    copy: ["hasse-lab.js", "_static/hasse-lab.js"],
    command: ["jupyter-book", "build", "--quiet", "."],
    page: "_build/html/index.html",
  },
  mkdocs: {
    python: ["mkdocs==1.6.1"],
    copy: ["hasse-lab.js", "docs/hasse-lab.js"],
    command: ["mkdocs", "build", "--quiet"],
    page: "site/index.html",
  },
  notebook: {
    python: ["nbconvert==7.18.0", "ipykernel"],
    copy: [".", "lab"],
    command: ["jupyter", "nbconvert", "--execute", "--to=html", "index.ipynb"],
    page: "index.html",
  },
  reveal: {
    python: [],
    copy: ["hasse-lab.js", "hasse-lab.js"],
    command: npm("install", "--prefix=.", "--silent", "reveal.js@6.0.2"),
    page: "index.html",
  },
};

/**
 * Builds one recipe in target/hosts/, and returns the path of its page.
 * @param {string} name
 */
export function buildHost(name) {
  const { python, copy, command, page } = HOSTS[name];
  const project = join(root, "target", "hosts", name);
  rmSync(project, { recursive: true, force: true });
  cpSync(join(root, "examples", "hosts", name), project, { recursive: true });
  cpSync(join(dist, copy[0]), join(project, copy[1]), { recursive: true });
  const PATH = [...(python.length > 0 ? [programsOf(python)] : []), process.env.PATH].join(delimiter);
  run(command, { cwd: project, env: { ...process.env, PATH } });
  return join(project, page);
}

/**
 * Installs Python packages in an environment of their own in the cache, once, and returns its folder of programs.
 * @param {string[]} packages
 */
function programsOf(packages) {
  const folder = join(cache, "hosts", packages[0].replace("==", "-"));
  const programs = join(folder, process.platform === "win32" ? "Scripts" : "bin");
  if (existsSync(join(folder, "installed"))) return programs;
  const python = findOnPath("python3") ?? findOnPath("python");
  if (!python) throw new Failure(`${packages[0]} needs Python 3, which is not on PATH.`);
  run([python, "-m", "venv", folder]);
  run([join(programs, "python"), "-m", "pip", "install", "--quiet", "--no-compile", ...packages]);
  writeFileSync(join(folder, "installed"), "");
  return programs;
}
