import { serveMacros } from "starbasic/browser";
import * as macros from "../basic/Order.bas";

serveMacros(macros);
