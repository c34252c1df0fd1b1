import { describeEditor } from "./scenario";

describeEditor({
  name: "Neovim",
  program: "nvim",
  warningSign: /^W /m,
  pasted: { ".config/nvim/init.lua": "init.lua", ".config/nvim/syntax/beacon.vim": "beacon.vim" },
  settings: 'vim.g.beacon = { dialect = "2012" }',
  misreading: (file) => ["-c", `edit ++enc=utf-8 ++bad=keep ${file}`],
  keys: {
    showLanguage: ":echo 'language=' . &filetype<Enter>",
    listProblems: ":lua vim.diagnostic.setloclist()<Enter>",
    goToLine: (line) => `${line}G`,
    goToLineEnd: "$",
    insertAboveLine: (line) => `${line}GO`,
    complete: "<C-x><C-o>",
    hover: "K",
    save: ":write<Enter>",
  },
  async runAction(terminal, title) {
    terminal.type("gra");
    const [, number] = await terminal.see(new RegExp(`^(\\d+): ${title}`, "m"));
    terminal.type(`${number}<Enter>`);
  },
});
