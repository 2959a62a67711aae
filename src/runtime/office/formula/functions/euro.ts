/** The fixed rates of the currencies that the euro replaced. */
import { ensure, ERROR, fail } from "../errors.ts";
import { roundTo } from "../values/arithmetic.ts";
import { define, type FunctionGroup } from "./definition.ts";

const PER_EURO = `EUR=1 ATS=13.7603 BEF=40.3399 DEM=1.95583 ESP=166.386 FIM=5.94573 FRF=6.55957 IEP=0.787564 ITL=1936.27
  LUF=40.3399 NLG=2.20371 PTE=200.482 GRD=340.75 SIT=239.64 MTL=0.4293 CYP=0.585274 SKK=30.126 EEK=15.6466
  LVL=0.702804 LTL=3.4528 HRK=7.5345`;
const WITHOUT_DECIMALS = ["BEF", "ESP", "ITL", "LUF"];

function rateOf(currency: string, error: number): number {
  const entry = PER_EURO.split(/\s+/).find((each) => each.startsWith(`${currency}=`)) ?? fail(error);
  return Number(entry.slice(currency.length + 1));
}

function euroConvert(amount: number, fromName: string, toName: string, isExact = false, places?: number): number {
  ensure(places === undefined || places >= 3);
  const [from, to] = [fromName.toUpperCase(), toName.toUpperCase()];
  const euros = amount / rateOf(from, ERROR.illegalArgument);
  const converted = (places && from !== "EUR" ? roundTo(euros, places) : euros) * rateOf(to, ERROR.illegalArgument);
  if (from === to) return amount;
  return isExact ? converted : roundTo(converted, WITHOUT_DECIMALS.includes(to) ? 0 : 2);
}

export function euroFunctions(): FunctionGroup {
  return {
    EUROCONVERT: define("number text text logical? integer?", euroConvert),
    CONVERT_OOO: define("number text text", (amount, from, to) => {
      ensure((from === "EUR") !== (to === "EUR"), ERROR.notAvailable);
      return (amount / rateOf(from, ERROR.notAvailable)) * rateOf(to, ERROR.notAvailable);
    }),
  };
}
