/** How deep blocks may nest, and separately expressions. Later phases recurse over the tree, so this guards their stack. */
export const NESTING_LIMIT = 200;

/** A text with this many mistakes is not Basic, and reading on would only take time. */
export const PROBLEM_LIMIT = 1000;
