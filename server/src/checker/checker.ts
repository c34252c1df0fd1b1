import { t } from "../basics/language";
import type { Opening } from "../format/dump";
import {
  isFatal,
  tokenPieces,
  type Aside,
  type Entry,
  type FieldEntry,
  type LinkEntry,
} from "../format/entries";
import { SIDES, type Side } from "../format/header";
import { roleFor } from "../format/link";
import { Piece } from "../format/piece";
import type { Edit } from "../format/position";
import { habitsOf } from "../rules/habits";
import type { Ending, Finding, Fix, Found, LinkCheck, Rule, Severities } from "../rules/rule";
import { RULES } from "../rules/table";
import { Passages } from "./passages";

const NONE: readonly Finding[] = [];

/** Fewer links than this are easier to mend one by one. */
const MIN_SHARING_A_CAUSE = 10;

/** The rules, made ready for one dump. It checks each entry on its own, and keeps nothing of it. */
export class Checker {
  /** Checkers with the same key find the same rules broken on the same link line. */
  readonly key: string;
  readonly findsDuplicates: boolean;
  readonly passages: Passages;
  /** Its sample is without the lines of passages, which say nothing about the links. */
  private readonly dump: Opening;
  private readonly rules: Rule[];
  private readonly characterRules: Rule[];
  private readonly linkChecks: { rule: Rule; side?: Side; check: LinkCheck }[] = [];
  private readonly commonCauses = new Map<string, Finding[]>();

  constructor(
    opening: Opening,
    private readonly severities: Severities = {},
  ) {
    const chosen = RULES.filter((rule) => severities[rule.code] !== "off");
    const spoiler = chosen.find((rule) => rule.spoilsDump && rule.dump?.(opening));
    this.rules = spoiler ? [spoiler] : chosen;
    this.passages = new Passages(
      this.rules.flatMap((rule) => {
        const check = rule.passage?.(opening);
        return check ? { rule, check } : [];
      }),
    );
    const { head, sample } = opening;
    const { taken } = this.passages.walk(sample, []);
    const dump = (this.dump =
      taken.size > 0 ? { head, sample: sample.filter((_, index) => !taken.has(index)) } : opening);
    this.characterRules = this.rules.filter((rule) => "characters" in rule);
    this.findsDuplicates = this.rules.some((rule) => "duplicate" in rule);
    for (const side of [undefined, ...SIDES]) {
      for (const rule of this.rules) {
        const check = side ? rule.side?.(side, dump) : rule.link?.(dump);
        if (check) this.linkChecks.push({ rule, side, check });
      }
    }
    this.findCommonCauses();
    const checks = this.linkChecks.map(({ rule, side }) => [rule.code, side]);
    this.key = JSON.stringify([
      dump.head.header.linkKey,
      severities,
      checks,
      spoiler?.code,
      habitsOf(opening),
      habitsOf(dump),
      [...this.commonCauses.keys()],
    ]);
  }

  /** What is wrong in the head, and with the dump as a whole. */
  checkHead(): Finding[] {
    const { dump } = this;
    const { header, entries } = dump.head;
    const asides = entries
      .filter((entry) => entry.kind === "aside")
      .flatMap((entry) => this.checkEntry(entry));
    if (header.fields.length === 0 && entries.some(isFatal)) return asides;
    const inFields = header.fields.flatMap((field) => {
      const counts = header.isInForce(field) && field.value !== "";
      return [
        ...this.ask((rule) => rule.field?.(field, dump)),
        ...this.ask((rule) =>
          counts ? rule.value?.(field, header.nameOf(field), dump) : undefined,
        ),
        ...this.checkCharacters(field),
      ];
    });
    const causes = [...this.commonCauses].map(([cause, findings]) =>
      this.summarize(cause, findings),
    );
    return [...asides, ...this.ask((rule) => rule.dump?.(dump)), ...inFields, ...causes];
  }

  /** What is wrong with an entry after the head, but for a cause that is reported once. */
  checkEntry(entry: Entry): readonly Finding[] {
    if (entry.kind !== "link") return this.checkOther(entry);
    const findings = this.checkLink(entry);
    return findings === NONE || this.commonCauses.size === 0
      ? findings
      : this.withoutCommon(findings);
  }

  private withoutCommon(findings: readonly Finding[]): Finding[] {
    return findings.filter(({ cause }) => cause === undefined || !this.commonCauses.has(cause));
  }

  private checkOther(entry: FieldEntry | Aside): readonly Finding[] {
    const { dump } = this;
    const findings = this.ask((rule) =>
      entry.kind === "field" ? rule.lateField?.(entry, dump) : rule.aside?.(entry, dump),
    );
    // These asides only point at text that belongs to another entry, or to none.
    const isPointer = entry.kind === "aside" && entry.detail !== "";
    return isPointer ? findings : [...findings, ...this.checkCharacters(entry)];
  }

  checkEnd(ending: Ending): Finding[] {
    if (this.dump.head.entries.some(isFatal)) return [];
    return this.ask((rule) => rule.end?.(ending, this.dump));
  }

  checkDuplicate(link: LinkEntry, firstLine: number): Finding[] {
    return this.ask((rule) => rule.duplicate?.(link, firstLine));
  }

  /** All that is wrong with a link, whether or not most links share it. */
  checkLink(link: LinkEntry): readonly Finding[] {
    let findings =
      this.characterRules.length === 0 || link.isAscii ? NONE : this.checkCharacters(link);
    let blamedRoles = "";
    const { linkChecks } = this;
    for (let index = 0; index < linkChecks.length; index++) {
      const found = linkChecks[index]!.check(link);
      if (found === undefined) continue;
      const { rule, side } = linkChecks[index]!;
      const role = side && roleFor(side, link);
      if (role && blamedRoles.includes(role)) continue;
      blamedRoles += role ?? "";
      findings = [...findings, ...this.findingsOf(rule, found)];
      if (rule.spoilsLink) break;
    }
    return findings;
  }

  private checkCharacters(entry: Entry): readonly Finding[] {
    let findings = NONE;
    for (const piece of entry.syntax === "text" ? [new Piece(entry)] : xmlValues(entry)) {
      for (const rule of this.characterRules) {
        const found = rule.characters?.(piece);
        if (found) findings = [...findings, ...this.findingsOf(rule, found)];
      }
    }
    return findings;
  }

  private findCommonCauses(): void {
    const { sample } = this.dump;
    for (const finding of sample.flatMap((link) => this.checkLink(link))) {
      if (finding.cause === undefined) continue;
      const sharing = this.commonCauses.get(finding.cause) ?? [];
      // Each link counts once.
      if (sharing.at(-1)?.at.written !== finding.at.written) sharing.push(finding);
      this.commonCauses.set(finding.cause, sharing);
    }
    for (const [cause, { length }] of this.commonCauses) {
      if (length < MIN_SHARING_A_CAUSE || length <= sample.length / 2)
        this.commonCauses.delete(cause);
    }
  }

  /** One finding in the place of the first, whose fixes mend every link that shares the cause. */
  private summarize(cause: string, findings: Finding[]): Finding {
    const first = findings[0]!;
    const share = t("{0} of the first {1}", findings.length, this.dump.sample.length);
    const mend = (link: LinkEntry, like: Fix): Edit[] =>
      this.checkLink(link)
        .filter((finding) => finding.cause === cause)
        .flatMap(
          ({ fixes }) =>
            fixes?.().find((fix) => !fix.everyLink && fix.kind === like.kind)?.edits ?? [],
        );
    return {
      ...first,
      message: t("{0} This is the first: {1}", cause.replace("{share}", share), first.message),
      fixes: () =>
        (first.fixes?.() ?? []).map((fix) =>
          fix.everyLink
            ? fix
            : {
                ...fix,
                title: t("{0}, and likewise in all links", fix.title),
                edits: [],
                everyLink: (link) => mend(link, fix),
              },
        ),
    };
  }

  private ask(question: (rule: Rule) => Found): Finding[] {
    const findings: Finding[] = [];
    for (const rule of this.rules) {
      const found = question(rule);
      if (found) for (const finding of this.findingsOf(rule, found)) findings.push(finding);
    }
    return findings;
  }

  findingsOf(rule: Rule, found: NonNullable<Found>): Finding[] {
    const chosen = this.severities[rule.code];
    return (Array.isArray(found) ? found : [found]).map(
      ({ at, message, severity, fixes, firstLine, cause }) => ({
        rule,
        severity: chosen && chosen !== "off" ? chosen : (severity ?? rule.severity),
        at,
        message,
        fixes,
        firstLine,
        cause,
      }),
    );
  }
}

function xmlValues(entry: Entry): Piece[] {
  if (entry.kind === "link") return tokenPieces(entry).map(({ piece }) => piece);
  return entry.kind === "field" ? [entry.valuePiece] : [];
}
