declare module "sql.js" {
  export default function initialize(config: { locateFile?: () => string }): Promise<unknown>;
}
