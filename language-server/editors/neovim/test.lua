-- Drives precept.lua and the built server as a user would. After `mvn package`, from the root:
--   nvim --headless --clean -n -S language-server/editors/neovim/test.lua
local here = vim.fn.fnamemodify(debug.getinfo(1, "S").source:sub(2), ":p:h")
local repository = vim.fn.fnamemodify(here, ":h:h:h")

local SAVED = {
  "import java.util.Comparator;",
  "",
  "record Coin(int cents) {",
  "}",
}
-- The accent and the emoji make byte, character and UTF-16 columns differ.
local TYPED = "\t/* é 🪙 */ static final Comparator<Coin> BY_VALUE = (a, b) -> a.cents - b.cents;"
local FIXED = "\t/* é 🪙 */ static final Comparator<Coin> BY_VALUE = (a, b) -> Integer.compare(a.cents, b.cents);"

local function expect(what, actual, expected)
  if not vim.deep_equal(actual, expected) then
    error(("%s: expected %s, got %s"):format(what, vim.inspect(expected), vim.inspect(actual)), 2)
  end
end

local function await(what, read, expected)
  vim.wait(60000, function()
    return vim.deep_equal(read(), expected)
  end, 50)
  expect(what, read(), expected)
end

local function findings()
  return vim.tbl_map(function(diagnostic)
    local code = diagnostic.code or diagnostic.user_data.lsp.code
    return ("%s:%s on line %d"):format(diagnostic.source, code, diagnostic.lnum + 1)
  end, vim.diagnostic.get(0))
end

local function test()
  local project = vim.fn.tempname() .. "/my café"
  local file = project .. "/Coin.java"
  vim.fn.mkdir(project .. "/.git", "p")
  vim.fn.writefile(SAVED, file)
  dofile(here .. "/precept.lua").setup({
    init_options = { classpath = { repository .. "/annotations/target/classes" } },
  })

  vim.cmd("edit " .. vim.fn.fnameescape(file))
  vim.fn.append(3, TYPED)
  await("findings after typing", findings, { "precept:ordering.overflow on line 4" })

  local finding = vim.diagnostic.get(0)[1]
  vim.api.nvim_win_set_cursor(0, { finding.lnum + 1, finding.col })
  vim.ui.select = function(actions, _, choose)
    choose(actions[1], 1)
  end
  vim.lsp.buf.code_action()
  await("the line after the quick fix", function()
    return vim.fn.getline(4)
  end, FIXED)
  await("findings after the quick fix", findings, {})

  expect("the file on disk", vim.fn.readfile(file), SAVED)
  expect("the project's files", vim.fn.readdir(project), { ".git", "Coin.java" })
end

local passed, failure = pcall(test)
io.stdout:write(passed and "Neovim: 1 passed, 0 failed\n" or failure .. "\nNeovim: 0 passed, 1 failed\n")
vim.cmd(passed and "qall!" or "cquit")
