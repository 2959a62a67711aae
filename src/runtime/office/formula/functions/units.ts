/** CONVERT, from the Analysis add-in. */
import { ensure, ERROR, fail } from "../errors.ts";
import { addIn, define, type FunctionGroup } from "./definition.ts";

/** For each quantity, the size of its units as LibreOffice has them. Those with a star take prefixes. */
const QUANTITIES: readonly string[] = [
  `g*=1 sg=14593.8424189287 lbm=453.592309748811 u*=1.66054010395313e-24 ozm=28.3495152079732 stone=6350.29497120141
   ton=907184.995885916 grain=0.0647989030841686 pweight=1.41747623459345 hweight=50802.3468652158
   shweight=45359.2292196897 brton=1016046.93730432 cwt=45359.237 uk_cwt,lcwt=50802.34544 uk_ton,LTON=1016046.9088`,
  `m*=1 mi=1609.344 Nmi=1852 in=0.0254 ft=0.3048 yd=0.9144 ang*=1e-10 Pica,picapt=3.52777777777778e-4
   pica=0.00423333333333235 ell=1.1430000505206 parsec*,pc*=3.08567785708313e16 lightyear*,ly*=9.460528e15
   survey_mi=1609.34721869444`,
  "yr=31557600 day,d=86400 hr=3600 mn,min=60 sec*,s*=1",
  "Pa*=1 atm*,at*=101324.996583 mmHg*=133.322363925 Torr=133.321992075874 psi=6894.75908677537",
  "N*=1 dyn*,dy*=1e-5 lbf=4.448222 pond*=0.00980665204821735",
  `J*=1 e*=1e-7 c*=4.18399101363671 cal*=4.18679484613929 eV*,ev*=1.60219000146921e-19 HPh,hh=2684519.71705162
   Wh*,wh*=3600 flb=0.0421400003236423 BTU,btu=1055.05813786749`,
  "W*,w*=1 HP,h=745.699921403228 PS=735.498542977386",
  "T*=1 ga*=1e-4",
  `tsp=0.00492892159375 tbs=0.01478676478125 oz=0.0295735295625 cup=0.2365882365 pt,us_pt=0.473176473
   uk_pt=0.56826125 qt=0.946352946 gal=3.785411784 l*,L*,lt*=1 m3*=1000 mi3=4168181825440.58 Nmi3=6352182208000
   in3=0.016387064 ft3=28.316846592 yd3=764.554857984 ang3*=1e-27 Pica3=4.39039566186557e-8 barrel=158.987294928
   bushel=35.2390742131379 regton,GRT=2831.68439631462 Schooner=0.425 Middy=0.285 Glass=0.2 Sixpack=2 Humpen=0.5
   ly3=8.46732298606437e50 MTON=0.7079211648 tspm=0.005 uk_gal=4.54609 uk_qt=1.1365225`,
  `m2*=1 mi2=2589988.110336 Nmi2=3429904 in2=0.00064516 ft2=0.09290304 yd2=0.83612736 ang2*=1e-20
   Pica2=1.24452160493827e-7 Morgen=2500 ar*=100 acre=4046.85642186227 uk_acre=4046.8564224 us_acre=4046.87260987425
   ly2=8.9501590038784e31 ha=10000`,
  "m/s*,m/sec*=1 m/h*,m/hr*=2.77777777777778e-4 mph=0.44704 kn=0.514444444444444 admkn=0.5144444",
  "bit*=1 byte*=8",
  // After the @ comes the unit's reading at absolute zero.
  "K*,kel*=1 C,cel=1@-273.15 F,fah=0.5555555555555556@-459.67 Reau=1.25@-218.52 Rank=0.5555555555555556",
];

const DECIMAL_PREFIXES =
  "y=-24 z=-21 a=-18 f=-15 p=-12 n=-9 u=-6 m=-3 c=-2 d=-1 e=1 da=1 h=2 k=3 M=6 G=9 T=12 P=15 E=18 Z=21 Y=24";
const BINARY_PREFIXES = ["ki", "Mi", "Gi", "Ti", "Pi", "Ei", "Zi", "Yi"];

interface Unit {
  readonly quantity: number;
  readonly size: number;
  readonly zero: number;
}

function prefixed(name: string, unit: Unit): [string, Unit][] {
  const dimension = Number(/\d$/.exec(name)?.[0] ?? 1);
  const factors = DECIMAL_PREFIXES.split(" ").map((entry): [string, number] => {
    const [prefix, exponent] = entry.split("=");
    return [prefix!, Number(`1e${Number(exponent) * dimension}`)];
  });
  if (name === "bit" || name === "byte")
    BINARY_PREFIXES.forEach((prefix, index) => factors.push([prefix, 1024 ** (index + 1)]));
  return factors.map(([prefix, factor]) => [prefix + name, { ...unit, size: unit.size * factor }]);
}

function readUnits(): Map<string, Unit> {
  const entries = QUANTITIES.flatMap((units, quantity) =>
    units.split(/\s+/).flatMap((entry) => {
      const [names, size, zero = 0] = entry.split(/[=@]/);
      return names!
        .split(",")
        .map((name): [string, Unit] => [name, { quantity, size: Number(size), zero: Number(zero) }]);
    }),
  );
  const withPrefixes = entries.flatMap(([name, unit]) => (name.endsWith("*") ? prefixed(name.slice(0, -1), unit) : []));
  // A unit's own name wins over a prefixed one that is spelt the same.
  return new Map([...withPrefixes, ...entries.map(([name, unit]): [string, Unit] => [name.replace("*", ""), unit])]);
}

let units: Map<string, Unit> | undefined;

const unitNamed = (name: string): Unit =>
  (units ??= readUnits()).get(name.replace("^", "")) ?? fail(ERROR.illegalArgument);

export function unitFunctions(): FunctionGroup {
  return addIn("analysis", {
    CONVERT: define("number text text", (value, fromName, toName) => {
      const [from, to] = [unitNamed(fromName), unitNamed(toName)];
      ensure(from.quantity === to.quantity);
      const converted = ((value - from.zero) * from.size) / to.size + to.zero;
      // Going by way of absolute zero leaves noise in the last digits.
      return from.zero || to.zero ? Number(converted.toFixed(12)) : converted;
    }),
  });
}
