import { ErrorCodes, ExecuteCommandRequest, ResponseError } from "vscode-languageserver";
import { preview } from "../features/preview";
import { acrossHandlers } from "./across/commands";
import { FileChecks, startsLikeDump, statusOf } from "./check";
import type { CommandName, Handlers } from "./commands";
import { turnRuleOff } from "./configuration";
import { convertFile } from "./convert";
import type { Documents } from "./documents";
import { applyMending, applyPlan } from "./edits";
import { importHandlers } from "./import/commands";
import { fileNameOf } from "./names";
import { probeDump } from "./probe/command";
import { Results } from "./results";
import type { Session } from "./session";
import { verdictHandlers } from "./verdict";

/** Answers `workspace/executeCommand`, and gives the names of the commands. */
export function provideCommands(session: Session, documents: Documents): string[] {
  const results = new Results(session, documents);
  const checks = new FileChecks(session, documents);
  const handlers: Handlers = {
    ...importHandlers({ session, documents, results }),
    ...acrossHandlers({ session, documents, results }),
    ...verdictHandlers({ session, documents, results }),
    "beacon.server.probe": ({ uri }, request) => probeDump(session, documents, uri, request),
    "beacon.server.convert": (argument, request) =>
      convertFile(session, documents, results, argument, request),
    "beacon.server.check": ({ uri }, request) => checks.check(uri, request),
    async "beacon.server.edit"(plan, request) {
      await applyPlan(session, documents.required(plan.uri), plan, request);
      return null;
    },
    async "beacon.server.saveAsUtf8"({ uri }) {
      const open = documents.required(uri);
      await open.saved.saveAsUtf8();
      open.check();
      return true as const;
    },
    "beacon.server.mend": ({ uri, code }, request) =>
      applyMending(session, documents.required(uri), code, request),
    async "beacon.server.turnOff"({ uri, code }) {
      await turnRuleOff(session, uri, code);
      await documents.dump(uri)?.reconfigure();
      return null;
    },
    "beacon.server.isDump": ({ uri }) => startsLikeDump(session, uri),
    async "beacon.server.summary"({ uri }) {
      const review = await documents.dump(uri)?.review();
      return review ? statusOf(review) : null;
    },
    async "beacon.server.preview"({ uri, line }) {
      const open = documents.dump(uri);
      const review = await open?.review();
      return open ? preview(open.document, line || 0, review?.findings) : null;
    },
  };

  // Not `onExecuteCommand`, which keeps the client's progress token to itself.
  session.connection.onRequest(ExecuteCommandRequest.type, async (params, token) => {
    const { command, arguments: given, workDoneToken } = params;
    const argument = given?.[0] as { uri?: unknown } | undefined;
    if (!Object.hasOwn(handlers, command) || typeof argument?.uri !== "string") {
      return new ResponseError(
        ErrorCodes.InvalidParams,
        `There is no command ${command} that takes these arguments.`,
      );
    }
    const request = { token, workDoneToken };
    try {
      await session.settingsUpdate;
      return await handlers[command as CommandName](argument as never, request);
    } catch (error) {
      session.showFailure(error, fileNameOf(argument.uri));
      return null;
    }
  });
  return Object.keys(handlers);
}
