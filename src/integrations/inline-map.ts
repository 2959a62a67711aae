import type { EmittedModule } from "../codegen/generate.ts";

/** The code with its source map inside, for a module that is never written to disk. */
export function withInlineMap({ code, map }: EmittedModule): string {
  if (!map) return code;
  const data = Buffer.from(JSON.stringify(map)).toString("base64");
  return `${code}//# sourceMappingURL=data:application/json;charset=utf-8;base64,${data}\n`;
}
