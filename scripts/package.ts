/** Writes beacon-lsp-VERSION.vsix. */
import { name, version } from "../package.json";
import { packageExtension } from "./vscode/extension";

console.log(packageExtension(`${name}-${version}.vsix`));
