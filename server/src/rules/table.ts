import { charDisallowed } from "./characters/char-disallowed";
import { charGarbled } from "./characters/char-garbled";
import { charInvisible } from "./characters/char-invisible";
import { comment } from "./file/comment";
import { dumpJoined } from "./file/dump-joined";
import { encoding } from "./file/encoding";
import { limitExceeded } from "./file/limit-exceeded";
import { mergeConflict } from "./file/merge-conflict";
import { noLinks } from "./file/no-links";
import { notBeacon } from "./file/not-beacon";
import { scriptError } from "./file/script-error";
import { countMismatch } from "./header/count-mismatch";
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
import { linkBarInUrl } from "./links/link-bar-in-url";
import { linkBroken } from "./links/link-broken";
import { linkDuplicate } from "./links/link-duplicate";
import { linkExtraTokens } from "./links/link-extra-tokens";
import { linkHash } from "./links/link-hash";
import { linkLabelAsTarget } from "./links/link-label-as-target";
import { linkLegacy } from "./links/link-legacy";
import { linkNoSource } from "./links/link-no-source";
import { linkRunTogether } from "./links/link-run-together";
import { linkSeparator } from "./links/link-separator";
import { linkSlugAsAnnotation } from "./links/link-slug-as-annotation";
import { linkUriInvalid } from "./links/link-uri-invalid";
import { linkUrlAsAnnotation } from "./links/link-url-as-annotation";
import { linkUrlInPattern } from "./links/link-url-in-pattern";
import { tokenStandIn } from "./links/token-stand-in";
import { PROBE_RULES } from "./probe/table";
import type { Rule } from "./rule";
import { addressLocal } from "./values/address-local";
import { contactInvalid } from "./values/contact-invalid";
import { messagePlaceholder } from "./values/message-placeholder";
import { patternInvalid } from "./values/pattern-invalid";
import { patternLegacy } from "./values/pattern-legacy";
import { patternSuspect } from "./values/pattern-suspect";
import { prefixMissing } from "./values/prefix-missing";
import { prefixNotGnd } from "./values/prefix-not-gnd";
import { relationLegacy } from "./values/relation-legacy";
import { targetMissing } from "./values/target-missing";
import { templateUnfilled } from "./values/template-unfilled";
import { timestampInvalid } from "./values/timestamp-invalid";
import { updateInvalid } from "./values/update-invalid";
import { uriInvalid } from "./values/uri-invalid";
import { uriSuspect } from "./values/uri-suspect";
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
  scriptError,
  noLinks,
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
  countMismatch,
  templateUnfilled,
  patternInvalid,
  patternLegacy,
  patternSuspect,
  prefixMissing,
  prefixNotGnd,
  targetMissing,
  uriInvalid,
  uriSuspect,
  relationLegacy,
  messagePlaceholder,
  timestampInvalid,
  updateInvalid,
  contactInvalid,
  xmlSyntax,
  xmlNamespace,
  xmlAttribute,
  linkBroken,
  linkNoSource,
  linkDuplicate,
  linkHash,
  linkSeparator,
  linkBarInUrl,
  linkExtraTokens,
  linkRunTogether,
  linkLegacy,
  linkUrlAsAnnotation,
  linkLabelAsTarget,
  linkSlugAsAnnotation,
  charDisallowed,
  charGarbled,
  charInvisible,
  linkUrlInPattern,
  identifierInvalid,
  tokenStandIn,
  addressLocal,
  linkUriInvalid,
  ...PROBE_RULES,
];

export function isRuleCode(code: string): boolean {
  return RULES.some((rule) => rule.code === code);
}
