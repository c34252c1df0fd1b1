-- Tells a dump by its name and its opening.
local M = {}

local NAME = [[\v\c(\.beacon|(^|[._-])beacon\.txt)$]]
local PLAIN_NAME = [[\v\c(\.txt|^[^.]+)$]]
local HEADER = [[\v\c^\s*#(FORMAT[: \t].*BEACON|(PREFIX|TARGET)[: \t].*(://|\{\+?ID\}))]]

local function opening(buffer, lines)
  return vim.api.nvim_buf_get_lines(buffer, 0, lines, false)
end

local function has_beacon_root(buffer)
  local markup = table.concat(opening(buffer, 100), "\n"):sub(1, 4000):gsub("<!%-%-.-%-%->", "")
  local root = markup:match("<(%a[%w_.:-]*)") or ""
  return root:gsub("^.*:", "") == "beacon"
end

function M.is_text_dump(buffer)
  local name = vim.fn.fnamemodify(vim.api.nvim_buf_get_name(buffer), ":t")
  return vim.fn.match(name, NAME) >= 0
    or vim.fn.match(name, PLAIN_NAME) >= 0 and vim.fn.match(opening(buffer, 10), HEADER) >= 0
end

-- Whether the server is to look after this buffer.
function M.is_dump(buffer)
  local filetype = vim.bo[buffer].filetype
  return vim.bo[buffer].buftype == ""
    and (filetype == "beacon" or filetype == "xml" and has_beacon_root(buffer))
end

return M
