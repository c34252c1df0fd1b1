-- Most dumps end in .txt, so this must overrule what Neovim concludes from the name.
vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  group = vim.api.nvim_create_augroup("beacon_detect", {}),
  callback = function(event)
    if require("beacon.detect").is_text_dump(event.buf) then
      vim.bo[event.buf].filetype = "beacon"
    end
  end,
})
