// A window on a picture: pan, zoom, and the taps and drags that it passes on.
import { html, nothing, svg, type TemplateResult } from "lit";
import { ref } from "lit/directives/ref.js";
import type { Point } from "../generated/hasse_lab.js";
import { iconButton } from "../ui/icons.ts";
import { type Box, between, boxAround } from "./marks.ts";
import { Surface } from "./surface.ts";

/** A press that moves less than this is a tap. */
const TAP_SLOP = 6;
/** Below this magnification the zoom buttons show unasked. */
const SMALL_SCALE = 0.5;
/** The room that is then left for them. */
const BUTTONS_WIDTH = 30;
const ZOOM_RANGE = [0.002, 4];

/** The point of the picture at the middle of the window, and its magnification. */
export interface Camera extends Point {
  scale: number;
}

export interface Drag {
  move(to: Point): void;
  /** With no point, it was cancelled or released outside. */
  end(at: Point | undefined): void;
}

/** What a view does with the pointer. Points are the picture's. */
export interface Gestures {
  hover(at: Point | undefined): void;
  /** `adding` is true with Shift held. */
  tap(at: Point, adding: boolean): void;
  /** What a drag from here would do. Without it, a drag pans. */
  grab?(at: Point, event: PointerEvent): Drag | undefined;
}

export class Viewport {
  readonly surface: Surface;
  /** Where the view would have the camera. */
  private home: Camera = { x: 0, y: 0, scale: 1 };
  /** Where the user has put it. */
  moved: Camera | undefined;
  private lastMove = { to: this.home, glides: false, subject: undefined as unknown, viewBox: "" };
  private readonly pointers = new Map<number, Point>();
  private press: { start: Point; drag: Drag | undefined; dragging: boolean } | undefined;

  constructor(
    private readonly gestures: Gestures,
    private readonly redraw: () => void,
  ) {
    this.surface = new Surface(redraw);
  }

  get camera(): Camera {
    return this.moved ?? this.home;
  }

  /** The part of the picture in view. */
  get visible(): Box {
    return this.seenBy(this.camera);
  }

  seenBy(camera: Camera): Box {
    return boxAround(camera, this.surface.width / camera.scale, this.surface.height / camera.scale);
  }

  /** The camera that shows all of `box`, magnified by at most `most`. */
  fitting(box: Box, most: number): Camera {
    const { width, height } = this.surface;
    const within = (room: number): number =>
      Math.min(most, room / (box.right - box.left), height / (box.bottom - box.top));
    const crowded = within(width) < SMALL_SCALE && width > 9 * BUTTONS_WIDTH;
    const scale = within(crowded ? width - 2 * BUTTONS_WIDTH : width);
    return { x: (box.left + box.right) / 2, y: (box.top + box.bottom) / 2, scale: scale || 1 };
  }

  /** The nearest camera that wastes none of the window on what lies outside `box`. */
  keptWithin({ left, top, right, bottom }: Box, { x, y, scale }: Camera): Camera {
    const kept = (at: number, from: number, to: number, window: number): number => {
      const half = Math.min(window / scale, to - from) / 2;
      return Math.max(from + half, Math.min(to - half, at));
    };
    return {
      x: kept(x, left, right + BUTTONS_WIDTH / scale, this.surface.width),
      y: kept(y, top, bottom, this.surface.height),
      scale,
    };
  }

  zoom(factor: number, about: Point = this.camera): void {
    const scale = Math.min(ZOOM_RANGE[1], Math.max(ZOOM_RANGE[0], this.camera.scale * factor));
    this.moved = { ...between(about, this.camera, this.camera.scale / scale), scale };
    this.redraw();
  }

  /** By a distance on screen. */
  pan(dx: number, dy: number): void {
    const { x, y, scale } = this.camera;
    this.moved = { x: x - dx / scale, y: y - dy / scale, scale };
    this.redraw();
  }

  /** Handles the keys that zoom, and says whether this was one. */
  zoomByKey(key: string): boolean {
    if (key === "+" || key === "=") this.zoom(1.4);
    else if (key === "-") this.zoom(1 / 1.4);
    else if (key === "0") this.goHome();
    else return false;
    return true;
  }

  /** `onFit` gives the Fit button more to do than go home. */
  render(content: unknown, name: string, cursor: string, onFit = () => this.goHome()): TemplateResult {
    const { x, y, scale } = this.camera;
    const { width, height, viewBox, attach } = this.surface;
    const transform = `transform:translate(${width / 2 - x * scale}px,${height / 2 - y * scale}px) scale(${scale})`;
    return html`
      <svg class="graphic cursor-${cursor}" viewBox=${viewBox} aria-hidden="true" ${ref(attach)}
        @pointerdown=${this.down} @pointermove=${this.move} @pointerup=${this.up} @pointercancel=${this.up}
        @lostpointercapture=${this.up} @pointerleave=${this.leave} @wheel=${this.wheel} @touchstart=${this.touch}>
        ${width ? this.group(content, transform) : nothing}
      </svg>
      <div class=${this.moved || scale < SMALL_SCALE ? "zoom wanted" : "zoom"}>
        ${iconButton("plus", `Zoom in on the ${name}`, () => this.zoom(1.4))}
        ${iconButton("minus", `Zoom out of the ${name}`, () => this.zoom(1 / 1.4))}
        ${iconButton("fit", `Fit the ${name}`, onFit)}
      </div>`;
  }

  private group(content: unknown, transform: string): unknown {
    return svg`<g class=${this.lastMove.glides ? "camera gliding" : "camera"} .style=${transform}>${content}</g>`;
  }

  /**
   * Sets the camera's home. It glides only a short way, and within one `subject`: on a long move the browser
   * paints all that it passes over, which can take seconds.
   */
  aim(home: Camera, subject: unknown): void {
    this.home = home;
    const from = this.lastMove.to;
    const to = this.camera;
    const { viewBox } = this.surface;
    if (subject !== this.lastMove.subject || viewBox !== this.lastMove.viewBox) {
      this.lastMove = { to, glides: false, subject, viewBox };
    } else if (from.x !== to.x || from.y !== to.y || from.scale !== to.scale) {
      const near =
        Math.hypot(to.x - from.x, to.y - from.y) * to.scale < this.surface.width + this.surface.height;
      const alike = Math.min(from.scale, to.scale) > Math.max(SMALL_SCALE, from.scale, to.scale) / 2;
      this.lastMove = { to, glides: near && alike && !this.moved, subject, viewBox };
    }
  }

  private goHome(): void {
    this.moved = undefined;
    this.redraw();
  }

  private inPicture({ x, y }: Point): Point {
    const { left, top } = this.visible;
    return { x: left + x / this.camera.scale, y: top + y / this.camera.scale };
  }

  private readonly down = (event: PointerEvent): void => {
    if (event.button !== 0) return;
    const start = this.surface.locate(event);
    // Captured, so that a drag released outside the element, or outside its frame, still ends.
    (event.currentTarget as Element).setPointerCapture(event.pointerId);
    this.pointers.set(event.pointerId, start);
    this.press?.drag?.end(undefined);
    const pinching = this.pointers.size > 1;
    this.press = {
      start,
      drag: pinching ? undefined : this.gestures.grab?.(this.inPicture(start), event),
      dragging: pinching,
    };
  };

  private readonly move = (event: PointerEvent): void => {
    const now = this.surface.locate(event);
    const before = this.pointers.get(event.pointerId);
    const press = this.press;
    if (!before || !press) this.gestures.hover(this.inPicture(now));
    else if (event.buttons === 0) this.up(event);
    else if (press.dragging || Math.hypot(now.x - press.start.x, now.y - press.start.y) > TAP_SLOP) {
      press.dragging = true;
      this.pointers.set(event.pointerId, now);
      const other = [...this.pointers].find(([id]) => id !== event.pointerId)?.[1];
      if (other) this.pinch(other, before, now);
      else if (press.drag) press.drag.move(this.inPicture(now));
      // Until the user has zoomed, one finger is scrolling the page.
      else if (this.moved || event.pointerType !== "touch") this.pan(now.x - before.x, now.y - before.y);
    }
  };

  private pinch(other: Point, before: Point, now: Point): void {
    const span = (point: Point): number => Math.hypot(point.x - other.x, point.y - other.y) || 1;
    this.pan((now.x - before.x) / 2, (now.y - before.y) / 2);
    this.zoom(span(now) / span(before), this.inPicture(between(now, other, 0.5)));
  }

  private readonly up = (event: PointerEvent): void => {
    const press = this.press;
    const at = this.surface.locate(event);
    if (!this.pointers.delete(event.pointerId) || !press || this.pointers.size > 0) return;
    this.press = undefined;
    const inside = at.x >= 0 && at.y >= 0 && at.x <= this.surface.width && at.y <= this.surface.height;
    const released = event.type === "pointerup" && inside ? this.inPicture(at) : undefined;
    if (press.dragging) press.drag?.end(released);
    else if (released) this.gestures.tap(released, event.shiftKey);
  };

  private readonly leave = (): void => this.gestures.hover(undefined);

  /** The plain wheel scrolls the host page. A trackpad's pinch comes as the wheel with Ctrl. */
  private readonly wheel = {
    passive: false,
    handleEvent: (event: WheelEvent): void => {
      if (!event.ctrlKey && !event.metaKey) return;
      event.preventDefault();
      this.zoom(
        Math.exp(-Math.max(-30, Math.min(30, event.deltaY)) / 100),
        this.inPicture(this.surface.locate(event)),
      );
    },
  };

  /** One finger on empty space scrolls the host page, unless the user has zoomed or panned here. */
  private readonly touch = {
    passive: false,
    handleEvent: (event: TouchEvent): void => {
      if (event.cancelable && (this.press?.drag || event.touches.length > 1 || this.moved))
        event.preventDefault();
    },
  };
}
