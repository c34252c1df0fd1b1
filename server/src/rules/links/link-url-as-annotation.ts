import { t, translatable } from "../../basics/language";
import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { changeTokens, type Tokens } from "../../format/link";
import { startsWithHttp } from "../../format/uri";
import { withLinks } from "../examples";
import type { Fix, Problem, Rule } from "../rule";
import { dropPattern } from "./drop-pattern";

export const linkUrlAsAnnotation: Rule = {
  code: "link-url-as-annotation",
  severity: "warning",
  doc: {
    when: translatable(
      "A line is `source|URL` while TARGET is set, so the URL is an annotation. Without TARGET that holds for all but `http:` and `https:`, such as `ftp://`, `HTTP://` and `mailto:`.",
    ),
    fix: "Make it the target, or add a closing bar to keep it as the annotation.",
    wrong: withLinks("alice|http://example.com/a1"),
    right: withLinks("alice||a1"),
  },
  link(dump) {
    const { syntax, header } = dump.head;
    if (syntax !== "text" || header.relationPattern) return;
    if (header.target.isDefault) return checkWithoutTarget;
    return (link) => {
      const at = hasUrlAsAnnotation(link) ? link.piece("annotation") : undefined;
      if (!at) return;
      return {
        at,
        cause: t("Most links ({share}) have an address as their annotation."),
        message: t(
          "Because TARGET is set, this address is the link's annotation, not its target. Make it the target, or end the line with | if it is meant so.",
        ),
        fixes: () => fixesFor(link, dump),
      };
    };
  },
};

function checkWithoutTarget(link: LinkEntry): Problem | undefined {
  const at = hasUnreadTarget(link) ? link.piece("annotation") : undefined;
  if (!at) return undefined;
  return {
    at,
    cause: t("Most links ({share}) have an address as their annotation."),
    message: t(
      "After a single bar, only an address that starts with http: or https: is the target, so this one is read as the annotation. Write two bars before it.",
    ),
    fixes: () => [
      { title: t("Make it the target"), edits: [link.rewrite(withTarget(link, link.annotation))] },
    ],
  };
}

/** Without TARGET: whether the line's second and last token is an address, but not read as one. */
export function hasUnreadTarget(link: LinkEntry): boolean {
  return (
    link.target === "" &&
    link.syntax === "text" &&
    /^(?:[a-z][a-z\d+.-]*:\/\/|mailto:|urn:)\S+$/i.test(link.annotation) &&
    link.piece("target") === undefined
  );
}

function withTarget(tokens: Tokens, target: string): Tokens {
  return changeTokens(tokens, { annotation: "", target });
}

function hasUrlAsAnnotation(link: LinkEntry): boolean {
  return startsWithHttp(link.annotation) && link.piece("target") === undefined;
}

function fixesFor(link: LinkEntry, dump: Opening): Fix[] {
  const short = dump.head.header.target.tokenOf(link.annotation);
  return [
    ...(short === undefined
      ? []
      : [{ title: t("Make it the target"), edits: [link.rewrite(withTarget(link, short))] }]),
    dropPattern("target", dump, (other) =>
      hasUrlAsAnnotation(other) ? withTarget(other, other.annotation) : undefined,
    ),
    { title: t("Keep it as the annotation"), kind: "choice", edits: [link.rewrite(link)] },
  ];
}
