import type { Rule } from "../rule";
import { feedDiffers } from "./feed-differs";
import { targetDead } from "./target-dead";
import { targetMoved } from "./target-moved";
import { targetUnknown } from "./target-unknown";

/** These rules have no hooks, as no reading can tell: jobs/probe finds them on the network. */
export const PROBE_RULES: readonly Rule[] = [targetDead, targetMoved, targetUnknown, feedDiffers];
