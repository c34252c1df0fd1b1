-- For Neovim before 0.11, which neither reads lsp/ nor has keys for a server.
local server = require("beacon.server")
local M = {}

local client_by_workspace = {}

local function start(workspace)
  return vim.lsp.start_client(vim.tbl_extend("error", server.config(), {
    root_dir = workspace,
    -- Neovim 0.7 neither sends the settings nor lets the server ask for them.
    on_init = function(client)
      client.notify("workspace/didChangeConfiguration", { settings = client.config.settings })
    end,
    on_exit = function()
      client_by_workspace[workspace] = nil
    end,
  }))
end

-- The user's own keys stay.
local function add_keys(buffer)
  for keys, action in pairs({ K = vim.lsp.buf.hover, gra = vim.lsp.buf.code_action }) do
    if vim.fn.maparg(keys, "n") == "" then
      vim.keymap.set("n", keys, action, { buffer = buffer })
    end
  end
end

function M.attach(buffer)
  local workspace = server.workspace(buffer)
  local client = client_by_workspace[workspace] or start(workspace)
  if client then
    client_by_workspace[workspace] = client
    vim.lsp.buf_attach_client(buffer, client)
    vim.bo[buffer].omnifunc = "v:lua.vim.lsp.omnifunc"
    add_keys(buffer)
  end
end

return M
