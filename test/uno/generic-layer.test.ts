import { describe, expect, test } from "@jest/globals";
import { CreateUnoStruct, CreateUnoValue, HasUnoInterfaces, unoName } from "../../src/runtime/uno/index.ts";
import { NamedCollection, type PropertyTable, UnoObject } from "../../src/runtime/uno/kit.ts";
import { Pipe } from "../../src/runtime/uno/services/streams.ts";
import { arrayOf, BasicArray } from "../../src/runtime/values/array.ts";
import { call, callWith, each, get, getInPlace, item, set } from "../../src/runtime/values/members.ts";
import { cell } from "../../src/runtime/values/ref.ts";
import { asInteger, asLong, asSingle } from "../../src/runtime/values/variant.ts";

class Stamp extends UnoObject {
  static override readonly uno = {
    services: ["text.Bookmark"],
    properties: {
      Weight: { type: "float", default: 100 },
      Size: { type: "awt.Size", maybeVoid: true },
      Length: { type: "long", get: (stamp: Stamp) => stamp.name.length },
    } satisfies PropertyTable<Stamp>,
  };
  name = "";

  getName() {
    return this.name;
  }

  setName(name: string) {
    this.name = name;
  }
}

class Letters extends NamedCollection {
  override getElementType() {
    return "short";
  }

  getElementNames() {
    return ["a", "b"];
  }

  protected elementNamed(name: string) {
    return this.getElementNames().includes(name) ? name.charCodeAt(0) : undefined;
  }
}

describe("a plain class", () => {
  test("has its getters and setters as properties, in any letter case", () => {
    const stamp = new Stamp();
    set(stamp, "NAME", 12);
    expect(call(stamp, "getname")).toBe("12");
    expect(get(stamp, "length")).toEqual(asLong(2));
  });

  test("has a property set with defaults and states", () => {
    const stamp = new Stamp();
    expect(call(stamp, "getPropertyValue", "Weight")).toEqual(asSingle(100));
    expect(call(stamp, "getPropertyState", "Weight")).toEqual(asLong(1));
    call(stamp, "setPropertyValue", "Weight", CreateUnoValue("long", 150));
    expect(get(stamp, "Weight")).toEqual(asSingle(150));
    expect(call(stamp, "getPropertyState", "Weight")).toEqual(asLong(0));
    expect(get(stamp, "Size")).toBeUndefined();
    expect(() => call(stamp, "setPropertyValue", "Weight", "bold")).toThrow(/IllegalArgumentException.*\n.*float/);
    expect(() => set(stamp, "Length", 1)).toThrow("read-only");
  });

  test("copies structs in and out", () => {
    const [stamp, size] = [new Stamp(), CreateUnoStruct("com.sun.star.awt.Size")];
    set(size, "Width", 3);
    set(stamp, "Size", size);
    set(size, "Width", 4);
    set(getInPlace(stamp, "Size"), "Width", 5);
    expect(get(get(stamp, "Size"), "Width")).toEqual(asLong(3));
  });

  test.each(["constructor", "__proto__", "toString", "$class", "$stored", "acquire"])("hides %s", (name) => {
    expect(() => get(new Stamp(), name)).toThrow(`Property or method not found: ${name}.`);
  });

  test("names what the IDL gives it and it lacks", () => {
    expect(HasUnoInterfaces(new Stamp(), "com.sun.star.text.XTextContent")).toBe(true);
    expect(() => get(new Stamp(), "Anchor")).toThrow("getAnchor of com.sun.star.text.Bookmark is not built");
    expect(() => get(new Stamp(), "AnchorType")).toThrow("AnchorType of com.sun.star.text.Bookmark is not built");
  });
});

test("a container is indexed, enumerated and asked by an element's name", () => {
  expect(item(new Letters(), 1)).toEqual(asInteger(98));
  expect([...each(new Letters())]).toEqual([asInteger(97), asInteger(98)]);
  expect(get(new Letters(), "a")).toEqual(asInteger(97));
  expect(() => item(new Letters(), 2)).toThrow("Index out of defined range.");
});

test("an out parameter is written through its reference", () => {
  const [pipe, bytes] = [new Pipe(), cell(undefined)];
  call(pipe, "writeBytes", arrayOf([1, 200]));
  expect(callWith(pipe, "readBytes", bytes, 2)).toEqual(asLong(2));
  expect((bytes.value as unknown as BasicArray).values()).toEqual([asInteger(1), asInteger(-56)]);
});

test("a dotted name is a module, a group of constants or an error", () => {
  expect(get(get(unoName("com.sun.star.awt"), "PosSize"), "possize")).toEqual(asInteger(15));
  expect(() => unoName("com.sun.star.nowhere.Thing")).toThrow("not found: nowhere");
});
