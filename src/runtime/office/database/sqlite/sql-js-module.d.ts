declare module "sql.js/dist/sql-wasm-inline.js" {
  export default function initialize(): Promise<unknown>;
}
