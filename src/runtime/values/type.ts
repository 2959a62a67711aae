/** The numbers that `VarType` gives. */
export const Type = {
  Empty: 0,
  Null: 1,
  Integer: 2,
  Long: 3,
  Single: 4,
  Double: 5,
  Currency: 6,
  Date: 7,
  String: 8,
  Object: 9,
  Error: 10,
  Boolean: 11,
  Variant: 12,
  Byte: 17,
  // Only UNO gives values of the next three types.
  UShort: 18,
  ULong: 19,
  Int64: 35,
  Void: 24,
  Decimal: 37,
} as const;

export type TypeName = keyof typeof Type;
export type TypeCode = (typeof Type)[TypeName];

/** Added to the element type in the `VarType` of an array. */
export const ARRAY_FLAG = 8192;

export function nameOfType(type: TypeCode): TypeName {
  return (Object.keys(Type) as TypeName[]).find((name) => Type[name] === type)!;
}
