import { translatable } from "../../basics/language";
import { fieldInfo, isFieldName } from "../../format/fields";
import { kindOfLine } from "../../format/text/lines";
import { linkLine } from "../../format/text/link-line";
import { fieldLine } from "../../format/text/meta-line";
import type { WriteJob, Writer } from "../job";
import { currentFields, withoutRepeats } from "./fields";

export function writeBeacon({ header, notes }: WriteJob): Writer {
  const fields = withoutRepeats(
    currentFields(header),
    notes,
    (name) => fieldInfo(name)?.status !== "current",
  ).filter(({ name, line }) => {
    if (!isFieldName(name))
      notes.leaveOut("meta field", translatable("its name cannot be written in BEACON text"), line);
    return isFieldName(name);
  });
  return {
    start: `${["#FORMAT: BEACON", ...fields.map(fieldLine)].join("\n")}\n\n`,
    link({ tokens }, line) {
      const text = linkLine(tokens);
      if (kindOfLine(text, false) !== "link") {
        notes.leaveOut(
          "link",
          translatable("its line would be too long, or read as a comment or a meta line"),
          line,
        );
        return "";
      }
      if (tokens.description !== "")
        notes.leaveOut(
          "description",
          translatable("current BEACON text has no place for it"),
          line,
        );
      return `${text}\n`;
    },
    end: () => "",
  };
}
