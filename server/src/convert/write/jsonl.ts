import type { WriteJob, Writer } from "../job";
import { ANNOTATION, DESCRIPTION, Form, SOURCE, TARGET, type FormPiece } from "./form";
import { escapeString, remembering } from "./text";

export function writeJsonLines({ header }: WriteJob): Writer {
  const { prefix, target } = header;
  // A single placeholder's filling has nothing to escape.
  const isPlain = prefix.hasOnePlaceholder && target.hasOnePlaceholder;
  const formOf = (relation: string, ...annotation: FormPiece[]): Form =>
    new Form(
      [
        `{"source":"${escapeString(prefix.before)}`,
        SOURCE,
        `${escapeString(prefix.after)}","target":"${escapeString(target.before)}`,
        TARGET,
        `${escapeString(target.after)}","relation":"${escapeString(relation)}","annotation":"`,
        ...annotation,
        '"}\n',
      ],
      isPlain ? (filling) => filling : escapeString,
    );
  const usual = remembering((relation) => formOf(relation, ANNOTATION));
  const described = remembering((relation) =>
    formOf(relation, ANNOTATION, '","description":"', DESCRIPTION),
  );
  return {
    start: "",
    link: (link) => (link.description === "" ? usual : described)(link.relation).filledWith(link),
    runs: {
      bare: formOf(header.relation, escapeString(header.message)),
      annotated: formOf(header.relation, ANNOTATION),
    },
    end: () => "",
  };
}
