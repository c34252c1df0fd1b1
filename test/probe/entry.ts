/** `beacon probe`, with a clock whose pauses take no time. */
import { reportFailure } from "../../server/src/cli/exit";
import { probeCommand } from "../../server/src/cli/probe";
import { hastyClock } from "./clocks";

probeCommand(hastyClock()).parseAsync().catch(reportFailure);
