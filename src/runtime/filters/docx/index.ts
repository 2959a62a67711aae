/** Registers Word's formats. */
import { currentHost } from "../../host/current.ts";
import { type FilterInput, registerFilter } from "../../office/document/index.ts";
import { TextDocument } from "../../office/text/writer/api/document.ts";
import { warnOfLosses } from "../../office/text/writer/model/losses.ts";
import { readDocx } from "./read/document.ts";
import { writeDocx } from "./write/document.ts";

function read({ bytes, fileName }: FilterInput): TextDocument {
  const { model, lost } = readDocx(bytes, fileName);
  if (lost.size > 0) currentHost().warn(`${fileName} is read without these: ${[...lost].join(", ")}.`);
  return new TextDocument(model);
}

export function registerDocxFilters(): void {
  for (const isTemplate of [false, true]) {
    registerFilter<TextDocument>({
      name: isTemplate ? "MS Word 2007 XML Template" : "MS Word 2007 XML",
      kind: "swriter",
      extensions: [isTemplate ? "dotx" : "docx"],
      mediaType: `application/vnd.openxmlformats-officedocument.wordprocessingml.${isTemplate ? "template" : "document"}`,
      isTemplate,
      read,
      write({ model }, { fileName }) {
        const { bytes, lost } = writeDocx(model, isTemplate);
        warnOfLosses(model, fileName, ["objects", "shapes", "sections", "forms"], lost);
        return bytes;
      },
    });
  }
}
