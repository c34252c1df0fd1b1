-- Neovim 0.11 and later read this, and merge it with the user's vim.lsp.config("beacon", …).
local server = require("beacon.server")

return vim.tbl_extend("error", server.config(), {
  filetypes = { "beacon", "xml" },
  -- Without an answer no server starts, which leaves other XML alone.
  root_dir = function(buffer, answer)
    if require("beacon.detect").is_dump(buffer) then
      answer(server.workspace(buffer))
    end
  end,
})
