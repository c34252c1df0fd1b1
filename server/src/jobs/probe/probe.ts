/** Tries the links of a dump. `Probe.plan` only reads, and nothing is asked of the network before `run`. */
import { repeatable, type Input } from "../../bytes/input";
import type { ReadOptions } from "../../format/dump";
import type { FieldEntry } from "../../format/entries";
import type { Header } from "../../format/header";
import { comparePositions } from "../../format/position";
import { feedDiffers } from "../../rules/probe/feed-differs";
import { PROBE_RULES } from "../../rules/probe/table";
import type { Finding, Severities } from "../../rules/rule";
import { webAddress } from "./addresses";
import { Edition } from "./edition";
import { feedFindings, type Feed } from "./feed";
import type { Errand, Requester } from "./requester";
import { sampleTargets, type Target } from "./sample";
import { madeUpTarget, targetFindings } from "./target-findings";
import { isSuccess, visit, type Visit } from "./visit";

export const DEFAULT_SAMPLE = 20;
/** Over all hosts. Each host has a lower limit of its own. */
const TARGETS_AT_ONCE = 8;

export interface ProbeOptions extends ReadOptions {
  /** How many targets to try. `Infinity` is all. */
  sample?: number;
  rules?: Severities;
  signal?: AbortSignal;
}

export interface RunOptions {
  /** Makes the run fail with the signal's reason, and closes its connections. */
  signal?: AbortSignal;
  onProgress?: (done: number, total: number) => void;
}

export interface ProbeResult {
  /** In the order of the file. */
  findings: Finding[];
  /** Whether any site answered at all. If none did, having no errors means nothing. */
  isAnswered: boolean;
}

export class Probe {
  private constructor(
    private readonly header: Header<FieldEntry>,
    readonly targets: readonly Target[],
    private readonly feed: Feed | undefined,
    private readonly severities: Severities,
  ) {}

  /** Refuses what is no dump. */
  static async plan(source: Input, options: ProbeOptions = {}): Promise<Probe> {
    const { sample = DEFAULT_SAMPLE, rules = {}, signal } = options;
    const input = await repeatable(source);
    const own = new Edition(signal);
    const dump = await own.read(input.open(), options);
    const { header } = dump.head;
    const targets = await sampleTargets(dump, sample);
    // What nobody wants to hear of is not asked for.
    const wanted = PROBE_RULES.filter(({ code }) => rules[code] !== "off");
    const at = header.field("FEED")?.valuePiece;
    const address = wanted.includes(feedDiffers) ? webAddress(header.value("FEED")) : undefined;
    const feed = at && address && { address, at, input, options, own };
    const triesTargets = wanted.some((rule) => rule !== feedDiffers);
    return new Probe(header, triesTargets ? targets : [], feed, rules);
  }

  /** The hosts that `run` asks. Their redirects may lead to others. */
  get hosts(): string[] {
    const asked = this.feed ? [...this.targets, this.feed] : this.targets;
    return [...new Set(asked.map(({ address }) => address.host))];
  }

  async run(requester: Requester, { signal, onProgress }: RunOptions = {}): Promise<ProbeResult> {
    const { header, targets, feed } = this;
    const madeUp = madeUpTarget(header, targets);
    const total = targets.length + (madeUp ? 1 : 0) + (feed ? 1 : 0);
    let done = 0;
    const advance = (): void => {
      done++;
      onProgress?.(done, total);
    };
    let isAnswered = false;
    const errand: Errand = {
      signal: signal ?? new AbortController().signal,
      onAnswer: () => (isAnswered = true),
    };

    onProgress?.(0, total);
    const visits = await this.visitTargets(requester, errand, advance);
    const control =
      madeUp && visits.some(isSuccess) ? await visit(requester, madeUp, errand) : undefined;
    if (madeUp) advance();
    const findings = targetFindings(header, targets, visits, control);
    if (feed) {
      const ofFeed = await feedFindings(feed, requester, errand);
      // That nothing answers has been said already.
      if (isAnswered || findings.length === 0) findings.push(...ofFeed);
      advance();
    }
    return { findings: this.asChosen(findings), isAnswered };
  }

  private async visitTargets(
    requester: Requester,
    errand: Errand,
    advance: () => void,
  ): Promise<Visit[]> {
    const visits: Visit[] = [];
    const queue = this.targets.entries();
    async function work(): Promise<void> {
      for (const [index, { address }] of queue) {
        visits[index] = await visit(requester, address, errand);
        advance();
      }
    }
    await Promise.all(Array.from({ length: TARGETS_AT_ONCE }, work));
    return visits;
  }

  private asChosen(findings: Finding[]): Finding[] {
    return findings
      .flatMap((finding) => {
        const severity = this.severities[finding.rule.code] ?? finding.severity;
        return severity === "off" ? [] : { ...finding, severity };
      })
      .sort((a, b) => comparePositions(a.at.range.start, b.at.range.start));
  }
}
