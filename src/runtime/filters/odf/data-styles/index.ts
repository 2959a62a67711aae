export { type DataStyle, isDataStyle, readDataStyle } from "./read.ts";
export { writeDataStyle } from "./write.ts";
