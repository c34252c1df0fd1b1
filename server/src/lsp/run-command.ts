import { ErrorCodes, MessageType, ResponseError } from "vscode-languageserver";
import { preview } from "../features/preview";
import { Refusal } from "../basics/refusal";
import { plannedEdit } from "./actions";
import { checkFile, summarize } from "./check";
import type { Argument, CommandName, Result } from "./commands";
import { Converter } from "./convert";
import type { Documents } from "./documents";
import { fileNameOf } from "./names";
import type { Session } from "./session";
import type { Request } from "./task";

type Handlers = {
  [Name in CommandName]: (
    argument: Argument<Name>,
    request: Request,
  ) => Promise<Result<Name>> | Result<Name>;
};

/** Answers `workspace/executeCommand`, and gives the names of the commands. */
export function provideCommands(session: Session, documents: Documents): string[] {
  const converter = new Converter(session, documents);
  const handlers: Handlers = {
    "beacon.server.convert": (argument, request) => converter.convert(argument, request),
    "beacon.server.check": ({ uri }, request) => checkFile(session, documents, uri, request),
    async "beacon.server.edit"(plan, request) {
      const open = documents.dump(plan.uri);
      if (!open) throw new Refusal("This is not an open link dump.");
      const edit = await plannedEdit(session, open, plan, request, () =>
        session.show(MessageType.Info, "There is nothing to change."),
      );
      if (edit) await session.connection.workspace.applyEdit(edit);
      return null;
    },
    async "beacon.server.summary"({ uri }) {
      const review = await documents.dump(uri)?.review();
      return review ? summarize(review) : null;
    },
    "beacon.server.preview"({ uri, line }) {
      const open = documents.dump(uri);
      return open ? preview(open.document, line || 0) : null;
    },
  };

  session.connection.onExecuteCommand(async ({ command, arguments: given }, token, progress) => {
    const argument = given?.[0] as { uri?: unknown } | undefined;
    if (!Object.hasOwn(handlers, command) || typeof argument?.uri !== "string") {
      return new ResponseError(
        ErrorCodes.InvalidParams,
        `There is no command ${command} that takes these arguments.`,
      );
    }
    // Without a token from the client, the library hands over a reporter that does nothing.
    const request = { token, progress: "_token" in progress ? progress : undefined };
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
