-- How to start the language server, in any version of Neovim.
local M = {}

local this_file = vim.fn.resolve(debug.getinfo(1, "S").source:sub(2))
local own_command = vim.fn.fnamemodify(this_file, ":p:h:h:h:h:h") .. "/dist/beacon.js"

-- The command on the PATH, or else the one in this plug-in's package.
local function command()
  local installed = vim.fn.exepath("beacon")
  if installed == "" and vim.fn.filereadable(own_command) == 1 then
    return { "node", own_command, "lsp" }
  end
  -- On Windows it is beacon.cmd, which starts only by its full name.
  return { installed == "" and "beacon" or installed, "lsp" }
end

-- The git repository that holds the buffer's file, or else its folder.
function M.workspace(buffer)
  local name = vim.api.nvim_buf_get_name(buffer)
  local folder = name == "" and vim.fn.getcwd() or vim.fn.fnamemodify(name, ":p:h")
  local above, previous = folder, nil
  while above ~= previous do
    if vim.fn.getftype(above .. "/.git") ~= "" then
      return above
    end
    above, previous = vim.fn.fnamemodify(above, ":h"), above
  end
  return folder
end

-- The user's language as LSP writes it: de_AT.UTF-8 is de-AT, and C is none.
local function locale()
  local env = vim.env
  for _, name in ipairs({ env.LC_ALL or "", env.LC_MESSAGES or "", env.LANG or "", vim.v.lang }) do
    if name ~= "" then
      local tag = name:match("^%l%l[%a_-]*")
      return tag and (tag:gsub("_", "-"))
    end
  end
end

-- Neovim's own handler differs from version to version, and older ones print the question twice.
local function ask(_, question)
  local actions = question.actions or {}
  local lines = { question.message }
  for number, action in ipairs(actions) do
    table.insert(lines, number .. ": " .. action.title)
  end
  return actions[vim.fn.inputlist(lines)] or vim.NIL
end

function M.config()
  return {
    name = "beacon",
    cmd = command(),
    settings = { beacon = vim.g.beacon or vim.empty_dict() },
    handlers = { ["window/showMessageRequest"] = ask },
    before_init = function(params)
      params.locale = locale()
      -- The server asks only editors that say they can show a question well.
      params.capabilities.experimental =
        vim.tbl_extend("force", params.capabilities.experimental or {}, { beaconQuestions = true })
    end,
  }
end

return M
