/** The fields that completion offers: the most needed first, each with words that fit into the list. */
import { CompletionItemKind, type CompletionItem } from "vscode-languageserver";
import { t, translatable } from "../../basics/language";
import { fieldInfo } from "../../format/fields";

const GISTS: Record<string, string> = {
  FORMAT: translatable("marks the file as BEACON"),
  PREFIX: translatable("address pattern of the sources"),
  TARGET: translatable("address pattern of your pages"),
  NAME: translatable("your database or edition"),
  INSTITUTION: translatable("who publishes the pages"),
  CONTACT: translatable("mail address for questions"),
  FEED: translatable("where this file is published"),
  TIMESTAMP: translatable("when this file last changed"),
  DESCRIPTION: translatable("what this file holds"),
  MESSAGE: translatable("text for links without their own"),
  UPDATE: translatable("how often this file changes"),
  HOMEPAGE: translatable("web page about this file"),
  CREATOR: translatable("who made this file"),
  RELATION: translatable("what the links mean"),
  ANNOTATION: translatable("what the annotations mean"),
  SOURCESET: translatable("dataset of the sources"),
  TARGETSET: translatable("dataset of the targets"),
};

export const OFFERED_FIELDS = Object.keys(GISTS);

export function fieldItem(name: string, label = name): CompletionItem {
  const gist = GISTS[name];
  const info = fieldInfo(name);
  const detail = gist && t(gist);
  return {
    label,
    kind: CompletionItemKind.Property,
    // VS Code shows the first in every row. Other editors know only the second.
    labelDetails: { description: detail },
    detail,
    documentation: info && t(info.meaning),
  };
}
