/** "Try the links": the one command that opens connections, and only once the user has seen the hosts. */
import { MessageType } from "vscode-languageserver";
import { t, tn, translatable } from "../../basics/language";
import { Refusal } from "../../basics/refusal";
import { Tally } from "../../checker/tally";
import { summaryOf } from "../../jobs/findings";
import { NoAnswer, type Network } from "../../jobs/probe/network";
import { Probe, type ProbeResult } from "../../jobs/probe/probe";
import { Requester } from "../../jobs/probe/requester";
import type { Result } from "../commands";
import type { Documents } from "../documents";
import type { Internet } from "../host";
import { inputFor } from "../inputs";
import { fileNameOf } from "../names";
import type { Session } from "../session";
import { Task, type Request } from "../task";
import { settingsFor } from "../configuration";

export const TRY_THE_LINKS = translatable("Try the links");
const LOOK_FOR_CANCELLING_MS = 100;

export async function probeDump(
  session: Session,
  documents: Documents,
  uri: string,
  request: Request,
): Promise<Result<"beacon.server.probe">> {
  const { internet } = session.host;
  if (!internet)
    throw new Refusal(
      t(
        "The links cannot be tried from within a browser, which may not ask other sites. Use VS Code on the desktop, or the command “beacon probe”.",
      ),
    );
  const open = documents.required(uri);
  const name = fileNameOf(uri);
  const title = t("Trying the links of {0}", name);
  const { dialect, rules } = await settingsFor(session, uri);
  const stand = open.tried.expect();
  try {
    const probe = await Task.run(session, { token: request.token, title }, async (task) =>
      Probe.plan(await inputFor(session, documents, { uri }, task), { dialect, rules }),
    );
    if (!probe) return null;
    if (probe.hosts.length === 0) throw new Refusal(t("There is no http or https address to try."));
    if (!(await session.ask(MessageType.Info, questionFor(probe), t(TRY_THE_LINKS)))) return null;

    const run = (allowLocal: boolean, request: Request): Promise<Outcome | undefined> =>
      Task.run(session, { ...request, title }, (task) =>
        tryLinks(probe, internet, allowLocal, task),
      );
    let outcome = await run(false, request);
    if (outcome?.localHost) {
      const question = t(
        "{0} is on this computer or in your own network, so it was not asked. Allow that only for a dump that you trust.",
        outcome.localHost,
      );
      if (await session.ask(MessageType.Warning, question, t("Try local addresses too")))
        outcome = await run(true, { token: request.token });
    }
    if (!outcome) return null;
    stand(outcome.findings);
    open.check();
    return tell(session, name, probe, outcome);
  } finally {
    stand(undefined);
  }
}

function questionFor({ hosts, targets }: Probe): string {
  return tn(
    targets.length,
    "Send requests to {1}? That tries {0} link, and FEED if there is one. Redirects may lead to other sites.",
    "Send requests to {1}? That tries {0} links, and FEED if there is one. Redirects may lead to other sites.",
    hosts.join(", "),
  );
}

interface Outcome extends ProbeResult {
  /** The first host that the guard has refused. */
  localHost?: string;
}

async function tryLinks(
  probe: Probe,
  internet: Internet,
  allowLocal: boolean,
  task: Task,
): Promise<Outcome> {
  const network = await internet.connect(allowLocal);
  let localHost: string | undefined;
  const watched: Network = {
    request: (method, address, signal) =>
      network.request(method, address, signal).catch((error: unknown) => {
        if (error instanceof NoAnswer && error.obstacle.kind === "local")
          localHost ??= address.hostname;
        throw error;
      }),
  };
  // A task hears of cancelling only when it pauses, and a request may keep silent for long.
  const abort = new AbortController();
  let share = 0;
  const timer = setInterval(
    () => void task.pause(share).catch((error: unknown) => abort.abort(error)),
    LOOK_FOR_CANCELLING_MS,
  );
  try {
    const result = await probe.run(new Requester(watched, internet.clock), {
      signal: abort.signal,
      onProgress: (done, total) => (share = done / total),
    });
    return { ...result, localHost };
  } finally {
    clearInterval(timer);
  }
}

function tell(
  session: Session,
  name: string,
  { targets }: Probe,
  { findings, isAnswered }: Outcome,
): Result<"beacon.server.probe"> {
  const tally = new Tally(0);
  for (const finding of findings) tally.add(finding);
  const { error: errors, warning: warnings } = tally.severities;
  session.show(
    !isAnswered || errors + warnings > 0 ? MessageType.Warning : MessageType.Info,
    isAnswered
      ? tn(
          targets.length,
          "{1} in {2}, with {0} link tried.",
          "{1} in {2}, with {0} links tried.",
          summaryOf(tally),
          name,
        )
      : t(
          "No request got an answer, so the links of {0} were not judged. The list of problems says why.",
          name,
        ),
  );
  return { links: targets.length, errors, warnings };
}
