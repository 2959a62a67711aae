/** A zip or XML file that cannot be read. The message is one sentence that names the file and the cause. */
export class PackageError extends Error {
  override name = "PackageError";
}
