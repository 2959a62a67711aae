import { finite } from "../../values/convert.ts";
import { invalidCall } from "./arguments.ts";

export const Abs = (number: number): number => Math.abs(number);
export const Atn = (number: number): number => Math.atan(number);
export const Cos = (angle: number): number => Math.cos(angle);
export const Exp = (number: number): number => finite(Math.exp(number));
export const Fix = (number: number): number => Math.trunc(number);
export const Int = (number: number): number => Math.floor(number);
export const Sgn = (number: number): number => (number > 0 ? 1 : number < 0 ? -1 : 0);
export const Sin = (angle: number): number => Math.sin(angle);
export const Tan = (angle: number): number => Math.tan(angle);

export function Log(number: number): number {
  return number > 0 ? Math.log(number) : invalidCall(`Log needs a number above 0, not ${number}.`);
}

export function Sqr(number: number): number {
  return number >= 0 ? Math.sqrt(number) : invalidCall(`Sqr needs a number of 0 or more, not ${number}.`);
}

/** LibreOffice finds the whole part after rounding to 15 digits. */
export function Frac(number: number): number {
  return Number.isInteger(number) ? 0 : number - Math.trunc(Number(number.toPrecision(15)));
}

const MAXIMUM_PLACES = 22;

function roundHalfEven(number: number): number {
  const rounded = Math.round(number);
  return rounded - number === 0.5 && rounded % 2 !== 0 ? rounded - 1 : rounded;
}

export function Round(number: number, places = 0): number {
  if (number === 0) return 0;
  if (places < 0 || places > MAXIMUM_PLACES) invalidCall(`Round takes 0 to ${MAXIMUM_PLACES} places, not ${places}.`);
  const scale = Number(`1e${places}`);
  return Math.abs(number * scale) < 2 ** 52 ? roundHalfEven(number * scale) / scale : number;
}
