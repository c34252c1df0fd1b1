import { charDisallowed } from "./characters/char-disallowed";
import { charGarbled } from "./characters/char-garbled";
import { charInvisible } from "./characters/char-invisible";
import { comment } from "./file/comment";
import { dumpJoined } from "./file/dump-joined";
import { encoding } from "./file/encoding";
import { limitExceeded } from "./file/limit-exceeded";
import { mergeConflict } from "./file/merge-conflict";
import { notBeacon } from "./file/not-beacon";
import { fieldAfterLinks } from "./header/field-after-links";
import { fieldObsolete } from "./header/field-obsolete";
import { fieldRepeated } from "./header/field-repeated";
import { fieldSpelling } from "./header/field-spelling";
import { fieldUnknown } from "./header/field-unknown";
import { formatLegacy } from "./header/format-legacy";
import { formatMisplaced } from "./header/format-misplaced";
import { formatMissing } from "./header/format-missing";
import { headerGap } from "./header/header-gap";
import { textBeforeHeader } from "./header/text-before-header";
import { identifierInvalid } from "./links/identifier-invalid";
import { linkDuplicate } from "./links/link-duplicate";
import { linkExtraTokens } from "./links/link-extra-tokens";
import { linkHash } from "./links/link-hash";
import { linkLegacy } from "./links/link-legacy";
import { linkNoSource } from "./links/link-no-source";
import { linkRunTogether } from "./links/link-run-together";
import { linkSeparator } from "./links/link-separator";
import { linkUriInvalid } from "./links/link-uri-invalid";
import { linkUrlAsAnnotation } from "./links/link-url-as-annotation";
import { linkUrlInPattern } from "./links/link-url-in-pattern";
import type { Rule } from "./rule";
import { contactInvalid } from "./values/contact-invalid";
import { messagePlaceholder } from "./values/message-placeholder";
import { patternInvalid } from "./values/pattern-invalid";
import { patternLegacy } from "./values/pattern-legacy";
import { patternSuspect } from "./values/pattern-suspect";
import { prefixMissing } from "./values/prefix-missing";
import { relationLegacy } from "./values/relation-legacy";
import { targetMissing } from "./values/target-missing";
import { timestampInvalid } from "./values/timestamp-invalid";
import { updateInvalid } from "./values/update-invalid";
import { uriInvalid } from "./values/uri-invalid";
import { xmlAttribute } from "./xml/xml-attribute";
import { xmlNamespace } from "./xml/xml-namespace";
import { xmlSyntax } from "./xml/xml-syntax";

/**
 * The table of rules. It feeds the checker, the settings schema and the docs. Where two rules would
 * blame the same token, the earlier one speaks.
 */
export const RULES: readonly Rule[] = [
  notBeacon,
  limitExceeded,
  dumpJoined,
  encoding,
  mergeConflict,
  comment,
  textBeforeHeader,
  formatMissing,
  formatMisplaced,
  formatLegacy,
  headerGap,
  fieldSpelling,
  fieldUnknown,
  fieldObsolete,
  fieldRepeated,
  fieldAfterLinks,
  patternInvalid,
  patternLegacy,
  patternSuspect,
  prefixMissing,
  targetMissing,
  uriInvalid,
  relationLegacy,
  messagePlaceholder,
  timestampInvalid,
  updateInvalid,
  contactInvalid,
  xmlSyntax,
  xmlNamespace,
  xmlAttribute,
  linkNoSource,
  linkDuplicate,
  linkHash,
  linkSeparator,
  linkExtraTokens,
  linkRunTogether,
  linkLegacy,
  linkUrlAsAnnotation,
  charDisallowed,
  charGarbled,
  charInvisible,
  linkUrlInPattern,
  linkUriInvalid,
  identifierInvalid,
];

export function isRuleCode(code: string): boolean {
  return RULES.some((rule) => rule.code === code);
}
