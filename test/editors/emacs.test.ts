import { describeEditor } from "./scenario";

const goToLine = (line) => `<M-g>g${line}<Enter>`;

describeEditor({
  name: "Emacs",
  program: "emacs",
  // In a new home, Emacs would compile its packages and open a window with their warnings.
  files: { ".emacs.d/early-init.el": '(setq native-comp-deferred-compilation-deny-list \'(""))' },
  warningSign: /\[0 1\b/,
  pasted: { ".emacs.d/init.el": "init.el" },
  settings: `(setq-default eglot-workspace-configuration '(:beacon (:dialect "2012")))`,
  // Emacs reads Latin-1 rightly, so the damage is done here, before the server starts.
  misreading: (file) => [
    file,
    "--eval",
    '(while (search-forward "ü" nil t) (replace-match "\uFFFD" t))',
  ],
  keys: {
    showLanguage: '<M-:>(format "language=%s" major-mode)<Enter>',
    listProblems: "<M-x>flymake-show-buffer-diagnostics<Enter>",
    goToLine,
    goToLineEnd: "<C-e><C-b>",
    insertAboveLine: (line) => `${goToLine(line)}<C-o>`,
    complete: "<C-M-i>",
    hover: "<M-x>eldoc<Enter>",
    save: "<C-x><C-s>",
  },
  async runAction(terminal, title) {
    terminal.type("<M-x>eglot-code-actions<Enter>");
    await terminal.see(/Pick an action/);
    terminal.type(`${title}<Enter>`);
  },
});
