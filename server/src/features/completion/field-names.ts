/** The fields that completion offers: the most needed first, each with words that fit into the list. */
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { fieldInfo } from "../../format/fields";

const GISTS: Record<string, string> = {
  FORMAT: "marks the file as BEACON",
  PREFIX: "address pattern of the sources",
  TARGET: "address pattern of your pages",
  NAME: "your database or edition",
  INSTITUTION: "who publishes the pages",
  CONTACT: "mail address for questions",
  FEED: "where this file is published",
  TIMESTAMP: "when this file last changed",
  DESCRIPTION: "what this file holds",
  MESSAGE: "text for links without their own",
  UPDATE: "how often this file changes",
  HOMEPAGE: "web page about this file",
  CREATOR: "who made this file",
  RELATION: "what the links mean",
  ANNOTATION: "what the annotations mean",
  SOURCESET: "dataset of the sources",
  TARGETSET: "dataset of the targets",
};

export const OFFERED_FIELDS = Object.keys(GISTS);

export function fieldItem(name: string, label = name): CompletionItem {
  return {
    label,
    kind: CompletionItemKind.Property,
    // VS Code shows the first in every row. Other editors know only the second.
    labelDetails: { description: GISTS[name] },
    detail: GISTS[name],
    documentation: fieldInfo(name)?.meaning,
  };
}
