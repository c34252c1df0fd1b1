-- Starts the language server for each dump.
if vim.g.loaded_beacon then
  return
end
vim.g.loaded_beacon = true

local MISSING = "Dumps are not checked, as the command beacon was not found. Install Node.js and beacon-lsp."

if vim.lsp.enable then
  vim.lsp.enable("beacon")
end

vim.api.nvim_create_autocmd("FileType", {
  group = vim.api.nvim_create_augroup("beacon_start", {}),
  pattern = { "beacon", "xml" },
  callback = function(event)
    if not require("beacon.detect").is_dump(event.buf) then
      return
    end
    -- The user may have configured another command, or a function.
    local config = vim.lsp.enable and vim.lsp.config.beacon or require("beacon.server").config()
    if type(config.cmd) == "table" and vim.fn.executable(config.cmd[1]) == 0 then
      vim.schedule(function()
        vim.notify_once(MISSING, vim.log.levels.WARN)
      end)
    elseif not vim.lsp.enable then
      require("beacon.older").attach(event.buf)
    end
  end,
})
