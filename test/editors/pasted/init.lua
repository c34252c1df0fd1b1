local beacon = {
  name = "beacon",
  cmd = { "beacon", "lsp" },
  settings = { beacon = { dialect = "auto" } },
}

local function starts_with(pattern)
  return vim.fn.match(vim.fn.getline(1, 10), pattern) >= 0
end

local client
local function attach()
  if vim.lsp.start then
    vim.lsp.start(beacon)
  else
    client = client or vim.lsp.start_client(beacon)
    vim.lsp.buf_attach_client(0, client)
  end
  vim.bo.omnifunc = "v:lua.vim.lsp.omnifunc"
  vim.keymap.set("n", "K", vim.lsp.buf.hover, { buffer = true })
  vim.keymap.set("n", "gra", vim.lsp.buf.code_action, { buffer = true })
end

vim.api.nvim_create_autocmd({ "BufRead", "BufNewFile" }, {
  callback = function()
    local ending = vim.fn.expand("%:e")
    local header = [[\v\c^\s*#(FORMAT[: \t].*BEACON|(PREFIX|TARGET)[: \t]+http)]]
    if ending == "beacon" or (ending == "txt" or ending == "") and starts_with(header) then
      vim.bo.filetype = "beacon"
    end
  end,
})

vim.api.nvim_create_autocmd("FileType", {
  pattern = { "beacon", "xml" },
  callback = function()
    if vim.bo.filetype == "beacon" or starts_with([[\v\<beacon(\s|\>|$)]]) then
      attach()
    end
  end,
})
