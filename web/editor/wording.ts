import { EditorState, type Extension } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { t } from "../../server/src/basics/language";

/** CodeMirror's own words, in the present language. */
export function wording(): Extension {
  return [
    EditorView.contentAttributes.of({ "aria-label": t("The text of the dump"), tabindex: "0" }),
    EditorState.phrases.of({
      Find: t("Find"),
      Replace: t("Replace with"),
      next: t("Next"),
      previous: t("Previous"),
      "match case": t("Match case"),
      regexp: t("Regular expression"),
      "by word": t("Whole words"),
      replace: t("Replace"),
      "replace all": t("Replace all"),
      close: t("Close"),
      "Go to line": t("Go to line"),
      go: t("Continue"),
      Completions: t("Suggestions"),
      "Control character": t("Control character"),
    }),
  ];
}
