import type { Opening } from "../../format/dump";
import type { LinkEntry } from "../../format/entries";
import { changeTokens, type Tokens } from "../../format/link";
import { startsWithHttp } from "../../format/uri";
import { withLinks } from "../examples";
import type { Fix, Rule } from "../rule";
import { dropPattern } from "./drop-pattern";

export const linkUrlAsAnnotation: Rule = {
  code: "link-url-as-annotation",
  severity: "warning",
  doc: {
    when: "A line is `source|URL` while TARGET is set, so the URL is an annotation.",
    fix: "Make it the target, or add a closing bar to keep it as the annotation.",
    wrong: withLinks("alice|http://example.com/a1"),
    right: withLinks("alice||a1"),
  },
  link(dump) {
    const { syntax, header } = dump.head;
    if (syntax !== "text" || header.target.isDefault || header.relationPattern) return;
    return (link) => {
      const at = hasUrlAsAnnotation(link) ? link.piece("annotation") : undefined;
      if (!at) return;
      return {
        at,
        cause: "have an address as their annotation",
        message:
          "Because TARGET is set, this address is the link's annotation, not its target. Make it the target, or end the line with | if it is meant so.",
        fixes: () => fixesFor(link, dump),
      };
    };
  },
};

function hasUrlAsAnnotation(link: LinkEntry): boolean {
  return startsWithHttp(link.annotation) && link.piece("target") === undefined;
}

function fixesFor(link: LinkEntry, dump: Opening): Fix[] {
  const withTarget = (tokens: Tokens, target: string): Tokens =>
    changeTokens(tokens, { annotation: "", target });
  const short = dump.head.header.target.tokenOf(link.annotation);
  return [
    ...(short === undefined
      ? []
      : [{ title: "Make it the target", edits: [link.rewrite(withTarget(link, short))] }]),
    dropPattern("target", dump, (other) =>
      hasUrlAsAnnotation(other) ? withTarget(other, other.annotation) : undefined,
    ),
    { title: "Keep it as the annotation", kind: "choice", edits: [link.rewrite(link)] },
  ];
}
