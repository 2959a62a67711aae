/** The window of a frame. It remembers what it is told, and shows nothing. */
import { constant, createService, illegalArgument, type UnoDescription, UnoObject } from "../../../uno/kit.ts";
import { StyleSettings } from "../../controls/style-settings.ts";
import type { Size } from "../model/graphic.ts";
import type { Frame } from "./frame.ts";

interface Rectangle {
  X: number;
  Y: number;
  Width: number;
  Height: number;
}

type Point = Pick<Rectangle, "X" | "Y">;

const PIXELS_PER_INCH = 96;
const PER_INCH = {
  MM_100TH: 2540,
  MM_10TH: 254,
  MM: 25.4,
  CM: 2.54,
  INCH_1000TH: 1000,
  INCH_100TH: 100,
  INCH_10TH: 10,
  INCH: 1,
  POINT: 72,
  TWIP: 1440,
  PIXEL: PIXELS_PER_INCH,
};

/** `direction` is 1 from pixels to the `util.MeasureUnit`, and -1 back. */
function converted<Lengths extends object>(lengths: Lengths, unit: number, direction: 1 | -1): Lengths {
  const perInch = Object.entries(PER_INCH).find(([name]) => constant(`util.MeasureUnit.${name}`) === unit)?.[1];
  const scale =
    ((perInch ?? illegalArgument(`The unit ${unit} is no length on a screen.`)) / PIXELS_PER_INCH) ** direction;
  return Object.fromEntries(
    Object.entries(lengths).map(([name, length]) => [name, Math.round(length * scale)]),
  ) as Lengths;
}

export class FrameWindow extends UnoObject {
  static override readonly uno: UnoDescription = {
    interfaces: [
      "awt.XWindow2",
      "awt.XWindowPeer",
      "awt.XTopWindow2",
      "awt.XDevice",
      "awt.XUnitConversion",
      "awt.XStyleSettingsSupplier",
      "awt.XView",
    ],
  };
  IsMaximized = false;
  IsMinimized = false;
  private bounds: Rectangle = { X: 0, Y: 0, Width: 1024, Height: 768 };
  private isShown = true;
  private takesInput = true;
  private readonly frame: Frame;

  constructor(frame: Frame) {
    super();
    this.frame = frame;
  }

  get StyleSettings(): StyleSettings {
    return new StyleSettings();
  }

  isActive(): boolean {
    return this.frame.isActive();
  }

  hasFocus(): boolean {
    return false;
  }

  getInfo(): object {
    const density = Math.floor(PIXELS_PER_INCH / 0.0254);
    return { ...this.bounds, PixelPerMeterX: density, PixelPerMeterY: density, BitsPerPixel: 24 };
  }

  convertSizeToLogic(size: Size, unit: number): Size {
    return converted(size, unit, 1);
  }

  convertSizeToPixel(size: Size, unit: number): Size {
    return converted(size, unit, -1);
  }

  convertPointToLogic(point: Point, unit: number): Point {
    return converted(point, unit, 1);
  }

  convertPointToPixel(point: Point, unit: number): Point {
    return converted(point, unit, -1);
  }

  setOutputSize({ Width, Height }: Size): void {
    this.bounds = { ...this.bounds, Width, Height };
  }

  /** The flags are those of `awt.PosSize`, one bit for each argument. */
  setPosSize(X: number, Y: number, Width: number, Height: number, flags: number): void {
    const chosen = Object.entries({ X, Y, Width, Height }).filter((_, bit) => flags & (1 << bit));
    this.bounds = { ...this.bounds, ...Object.fromEntries(chosen) };
  }

  getPosSize(): Rectangle {
    return this.bounds;
  }

  getSize(): Rectangle {
    return this.bounds;
  }

  getOutputSize(): Rectangle {
    return this.bounds;
  }

  setVisible(isShown: boolean): void {
    this.isShown = isShown;
  }

  isVisible(): boolean {
    return this.isShown;
  }

  setEnable(takesInput: boolean): void {
    this.takesInput = takesInput;
  }

  isEnabled(): boolean {
    return this.takesInput;
  }

  getToolkit(): object | null {
    return createService("com.sun.star.awt.Toolkit");
  }

  setFocus(): void {}
  toFront(): void {}
  setBackground(): void {}
  invalidateRect(): void {}
  toBack(): void {}
  invalidate(): void {}
  setPointer(): void {}

  // No person moves, types in or clicks on this window, so these listeners have nothing to hear.
  addWindowListener(): void {}
  removeWindowListener(): void {}
  addTopWindowListener(): void {}
  removeTopWindowListener(): void {}
  addFocusListener(): void {}
  removeFocusListener(): void {}
  addKeyListener(): void {}
  removeKeyListener(): void {}
  addMouseListener(): void {}
  removeMouseListener(): void {}
  addMouseMotionListener(): void {}
  removeMouseMotionListener(): void {}
  addPaintListener(): void {}
  removePaintListener(): void {}
}
