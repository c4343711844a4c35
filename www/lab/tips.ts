// The one tooltip. It explains whatever has a `data-tip`, on hover, tap or focus.
import { html, nothing } from "lit";

const HOVER_MS = 350;
const WIDTH_EM = 23;

export class Tips {
  private shown: { of: Element; text: string; style: string } | undefined;
  private timer: number | undefined;

  constructor(private readonly redraw: () => void) {}

  render(): unknown {
    const { shown } = this;
    return shown?.of.isConnected
      ? html`<p class="tip" role="tooltip" .style=${shown.style}>${shown.text}</p>`
      : nothing;
  }

  hide(): void {
    clearTimeout(this.timer);
    if (this.shown) this.redraw();
    this.shown = undefined;
  }

  /** For the pointer's events and the focus, on the element's root. */
  readonly noticed = (event: Event): void => {
    const target = event.target as Element;
    const root = event.currentTarget as HTMLElement;
    const isMouse = event instanceof PointerEvent && event.pointerType === "mouse";
    // A finger leaves as soon as it has tapped.
    if (event.type.startsWith("pointer") && !isMouse) return;
    const isAsking = event.type !== "focusin" || target.matches(":focus-visible");
    const of =
      event.type === "pointerleave" || event.type === "focusout" ? null : target.closest("[data-tip]");
    // A click of the mouse on a control is to use it.
    const isUsing = event.type === "click" && isMouse && !target.closest(".term");
    if (of && of === this.shown?.of && !isUsing) return;
    this.hide();
    if (of && isAsking && !isUsing)
      this.timer = setTimeout(() => this.show(of, root), event.type === "pointerover" ? HOVER_MS : 0);
  };

  private show(of: Element, root: HTMLElement): void {
    const box = of.getBoundingClientRect();
    const frame = root.getBoundingClientRect();
    // A slide show may have scaled the whole element.
    const zoom = frame.width / root.offsetWidth;
    const width = Math.min(
      root.clientWidth - 12,
      WIDTH_EM * Number.parseFloat(getComputedStyle(root).fontSize),
    );
    const middle = (box.left + box.width / 2 - frame.left) / zoom;
    const left = Math.max(6, Math.min(root.clientWidth - width - 6, middle - width / 2));
    const isAbove = box.top - Math.max(0, frame.top) > 130;
    const top = ((isAbove ? box.top : box.bottom) - frame.top) / zoom + root.scrollTop;
    const style = `left:${left}px;width:${width}px;top:${top}px;translate:0 ${isAbove ? "-100%" : 0}`;
    this.shown = { of, text: of.getAttribute("data-tip") ?? "", style };
    this.redraw();
  }
}
