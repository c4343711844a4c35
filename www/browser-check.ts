// What a browser that cannot run Hasse Lab is told. Each classic script runs this first, and stops if it fails,
// so this file may import nothing and use nothing newer than Safari 12.

const BROWSERS = "Safari 16.4 (iOS 16.4 on an iPhone or iPad), Chrome or Edge 115, or Firefox 121";

/** The module `(func (result v128) i32.const 0 i8x16.splat)`. */
const USES_SIMD = [
  0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123, 3, 2, 1, 0, 10, 8, 1, 6, 0, 65, 0, 253, 15, 11,
];

/** What is needed, if this browser lacks anything. */
function complaint(): string | undefined {
  const isRecent =
    "adoptedStyleSheets" in document &&
    "toSorted" in Array.prototype &&
    CSS.supports("selector(:has(a))") &&
    CSS.supports("color", "color-mix(in srgb, red, red)");
  if (!isRecent) return `This browser is too old for Hasse Lab, which needs at least ${BROWSERS}.`;
  if (typeof WebAssembly !== "object")
    return "Hasse Lab needs WebAssembly, which is switched off in this browser. Lockdown Mode and other strict security settings do that, and can make an exception for this site.";
  if (!WebAssembly.validate(new Uint8Array(USES_SIMD)))
    return `Hasse Lab needs WebAssembly SIMD, which this browser lacks on this device. Try another device, with at least ${BROWSERS}.`;
  return undefined;
}

function alertOf(text: string): HTMLElement {
  const alert = document.createElement("p");
  alert.setAttribute("role", "alert");
  alert.textContent = text;
  alert.style.cssText =
    "margin:1em;padding:1em;border:1px solid #b3261e;border-radius:8px;color:#1b2129;background:#fff;font:16px/1.4 system-ui,sans-serif";
  return alert;
}

/** Whether the element can run. If not, one that says why takes its name. */
export function admitsElement(): boolean {
  const text = complaint();
  if (text === undefined) return true;
  class Refusal extends HTMLElement {
    readonly ready = Promise.reject(new Error(text));

    constructor() {
      super();
      this.ready.catch(() => {});
      const title = Object.assign(document.createElement("slot"), { name: "title" });
      title.style.cssText = "display:block;margin:0 1em";
      this.attachShadow({ mode: "open" }).append(title, alertOf(text ?? ""));
    }
  }
  if (!customElements.get("hasse-lab")) customElements.define("hasse-lab", Refusal);
  return false;
}

/** Whether a page can run. If not, it says why where it would say that it needs JavaScript. */
export function admitsPage(): boolean {
  const text = complaint();
  if (text !== undefined) document.querySelector("noscript")?.after(alertOf(text));
  return text === undefined;
}
