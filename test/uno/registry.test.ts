import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { registeredCommands } from "../../src/runtime/office/document/commands.ts";
import { builtByArea } from "../../src/runtime/uno/built/index.ts";
import { isServiceBuilt } from "../../src/runtime/uno/compile-time.ts";
import { CreateUnoService } from "../../src/runtime/uno/index.ts";
import { fullName, type UnoObject } from "../../src/runtime/uno/kit.ts";
import { availableServiceNames } from "../../src/runtime/uno/registry.ts";

test("an unknown service is null, and one that only LibreOffice has is an error", () => {
  expect(CreateUnoService("com.sun.star.no.Such")).toBeNull();
  expect(CreateUnoService("io.Pipe")).toBeNull();
  expect(isServiceBuilt("com.sun.star.bridge.UnoUrlResolver")).toBe(false);
  expect(() => CreateUnoService("com.sun.star.bridge.UnoUrlResolver")).toThrow("UnoUrlResolver is not built");
});

test.each(["comp.framework.PathSubstitution", "configuration.ConfigurationAccess", "chart.PieDiagram"])(
  "check knows that %s is built",
  (name) => expect(isServiceBuilt(fullName(name))).toBe(true),
);

test.each(builtByArea.standAlone!.services.filter((name) => name !== "container.EnumerableMap"))(
  "%s can be created and described",
  (name) => {
    const service = CreateUnoService(fullName(name)) as UnoObject;
    expect(service.$get("Dbg_Methods")).toContain("queryInterface");
    expect(service.$get("Dbg_Properties")).toContain("ImplementationName");
  },
);

test("the lists that check reads name exactly what the areas register", async () => {
  const office = join(process.cwd(), "src/runtime/office");
  const entries = readdirSync(office).map((area) => join(office, area, "index.ts"));
  for (const entry of entries.filter((path) => existsSync(path))) {
    const exports: Record<string, () => void> = await import(entry);
    for (const [name, install] of Object.entries(exports)) if (name.startsWith("install")) install();
  }
  const listed = Object.values(builtByArea).flatMap(({ services }) => services.map(fullName));
  expect(availableServiceNames().sort()).toEqual([...new Set(listed)].sort());
  const commands = Object.values(builtByArea).flatMap((area) => area.commands);
  expect(registeredCommands().sort()).toEqual([...new Set(commands)].sort());
}, 60_000);
