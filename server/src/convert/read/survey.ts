import { t } from "../../basics/language";
import { normalize } from "../../format/characters";
import type { Field } from "../../format/header";
import { SEE_ALSO } from "../../format/vocabulary";
import { printable } from "../../basics/wording";
import { amountOf } from "../nouns";
import { Question } from "../question";

/** What must be known of all records before the header can be written. */
export class Survey {
  private readonly relations = new Map<string, number>();
  /** The first two that differ. */
  private readonly annotations = new Set<string>();
  private firstWithBar: string | undefined;
  private isAlwaysAnnotated = true;

  /** `wanted` is the relation that the user chose, or empty. */
  constructor(private readonly wanted: string) {}

  add(relation: string, text: string): void {
    this.relations.set(relation, (this.relations.get(relation) ?? 0) + 1);
    if (this.wanted !== "" && relation !== this.wanted) return;
    if (this.annotations.size === 2 && !this.isAlwaysAnnotated) return;
    const annotation = normalize(text);
    if (this.annotations.size < 2) this.annotations.add(annotation);
    if (annotation.includes("|")) this.firstWithBar ??= annotation;
    this.isAlwaysAnnotated &&= annotation !== "";
  }

  /** Only MESSAGE can give an annotation with a bar. */
  messageField(): Field[] {
    return this.firstWithBar && this.isAlwaysAnnotated
      ? [{ name: "MESSAGE", value: this.firstWithBar }]
      : [];
  }

  relationFields(takesAny: boolean): Field[] {
    const { wanted } = this;
    if (wanted !== "" && !this.relations.has(wanted))
      throw this.askForRelation(t("No link has the chosen relation."));
    const relations = wanted === "" ? [...this.relations.keys()] : [wanted];
    const [first = SEE_ALSO] = relations;
    if (relations.length <= 1)
      return first === SEE_ALSO ? [] : [{ name: "RELATION", value: first }];
    const namespace = first.slice(0, Math.max(first.lastIndexOf("#"), first.lastIndexOf("/")) + 1);
    const isShared = relations.every(
      (relation) =>
        relation.startsWith(namespace) && /^[\w.~-]+$/.test(relation.slice(namespace.length)),
    );
    // The annotation token is taken for the relation then, so the links must share their annotation.
    if (this.annotations.size > 1 || !(isShared || takesAny))
      throw this.askForRelation(t("The links have several relations, and a dump has one."));
    const [message = ""] = this.annotations;
    const relation = { name: "RELATION", value: isShared ? `${namespace}{ID}` : "{+ID}" };
    return message === "" ? [relation] : [relation, { name: "MESSAGE", value: message }];
  }

  private askForRelation(reason: string): Question {
    const relations = [...this.relations].sort(([, a], [, b]) => b - a);
    const listed = relations
      .slice(0, 20)
      .map(
        ([relation, links]) => `${printable(relation.slice(0, 200))} (${amountOf(links, "link")})`,
      );
    const more = relations.length - listed.length;
    const list = more > 0 ? t("{0}, and {1} more", listed.join(", "), more) : listed.join(", ");
    return new Question(
      "relation",
      reason,
      relations.slice(0, 20).map(([relation, links]) => ({
        heading: relation,
        samples: [amountOf(links, "link")],
        answer: { relation },
      })),
      t(
        "Choose with --relation (in an editor: the setting beacon.convert.relation) from: {0}.",
        list,
      ),
    );
  }
}
