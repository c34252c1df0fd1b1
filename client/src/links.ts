/** VS Code's `Uri` forgets which characters were escaped: `?q=A%26B` would open as `?q=A&B`. */
import { DocumentLink, Uri, type CancellationToken, type TextDocument } from "vscode";
import { DocumentLinkRequest, type BaseLanguageClient } from "vscode-languageclient";
import { t } from "../../server/src/basics/language";

export async function exactLinks(
  client: BaseLanguageClient,
  document: TextDocument,
  token: CancellationToken,
): Promise<DocumentLink[]> {
  const { type } = DocumentLinkRequest;
  const params = client.code2ProtocolConverter.asDocumentLinkParams(document);
  const links = await client
    .sendRequest(type, params, token)
    .catch((error: unknown) => client.handleFailedRequest(type, token, error, null));
  return (links ?? []).map(({ range, target = "" }) => {
    const link = new DocumentLink(client.protocol2CodeConverter.asRange(range), opening(target));
    link.tooltip = t("Follow link");
    return link;
  });
}

/** An address that a `Uri` would change goes to a command that takes it as a string. */
function opening(address: string): Uri {
  const uri = Uri.parse(address);
  if (encodeURI(uri.toString(true)) === address) return uri;
  const query = encodeURIComponent(JSON.stringify([address]));
  return Uri.from({ scheme: "command", path: "vscode.open", query });
}
