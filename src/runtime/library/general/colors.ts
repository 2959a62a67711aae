import { session } from "../../session.ts";
import { invalidCall } from "./arguments.ts";

export const Red = (color: number): number => (color >> 16) & 0xff;
export const Green = (color: number): number => (color >> 8) & 0xff;
export const Blue = (color: number): number => color & 0xff;

const pack = (high: number, middle: number, low: number): number =>
  ((high & 0xff) << 16) | ((middle & 0xff) << 8) | (low & 0xff);

export function RGB(red: number, green: number, blue: number): number {
  return session.compatibility ? pack(blue, green, red) : pack(red, green, blue);
}

const QUICK_BASIC_COLORS = [
  0x000000, 0x800000, 0x008000, 0x808000, 0x000080, 0x800080, 0x008080, 0xc0c0c0, 0x808080, 0xff0000, 0x00ff00,
  0xffff00, 0x0000ff, 0xff00ff, 0x00ffff, 0xffffff,
];

export function QBColor(number: number): number {
  return QUICK_BASIC_COLORS[number] ?? invalidCall(`QBColor takes 0 to 15, not ${number}.`);
}
