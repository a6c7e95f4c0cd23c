-- Runs Precept's language server for Java buffers, beside any other. Needs Neovim 0.7 or later.
local M = {}

local this_file = debug.getinfo(1, "S").source:sub(2)
local built_jar = vim.fn.fnamemodify(this_file, ":p:h:h:h") .. "/target/precept-language-server-0.2.0.jar"

--- The folders that hold a file, nearest first.
---@param file string
---@return string[]
local function folders_above(file)
  local folders = {}
  local path, parent = file, vim.fn.fnamemodify(file, ":h")
  while parent ~= path do
    table.insert(folders, parent)
    path, parent = parent, vim.fn.fnamemodify(parent, ":h")
  end
  return folders
end

local BUILD_FILES = { "pom.xml", "settings.gradle", "settings.gradle.kts", "build.gradle", "build.gradle.kts" }

--- The repository's outermost folder with a build file, so that the modules of a build share one server.
--- With none it is the repository, else the working directory, else the file's own folder.
---@param file string
---@return string
local function root_of(file)
  local folders = folders_above(file)
  local root
  for _, folder in ipairs(folders) do
    for _, name in ipairs(BUILD_FILES) do
      if vim.fn.filereadable(folder .. "/" .. name) == 1 then
        root = folder
      end
    end
    if vim.fn.getftype(folder .. "/.git") ~= "" then
      return root or folder
    end
  end
  local cwd = vim.fn.getcwd()
  return root or (vim.tbl_contains(folders, cwd) and cwd or folders[1])
end

---@type table<string, integer>
local client_of_root = {}

---@param config table
---@param buffer integer
local function attach(config, buffer)
  if vim.lsp.start then
    vim.lsp.start(config, { bufnr = buffer })
    return
  end
  -- Neovim 0.7 leaves it to its caller to reuse a running server.
  local client = client_of_root[config.root_dir]
  if not (client and vim.lsp.get_client_by_id(client)) then
    client = vim.lsp.start_client(config)
    client_of_root[config.root_dir] = client
  end
  if client then
    vim.lsp.buf_attach_client(buffer, client)
  end
end

---@param message string
local function report(message)
  vim.notify_once("Precept cannot start: " .. message, vim.log.levels.WARN)
end

---@param options? { java?: string, jar?: string, init_options?: table }
function M.setup(options)
  options = options or {}
  local java = vim.fn.expand(options.java or (vim.env.JAVA_HOME and "$JAVA_HOME/bin/java") or "java")
  local jar = options.jar and vim.fn.expand(options.jar) or built_jar
  vim.api.nvim_create_autocmd("FileType", {
    group = vim.api.nvim_create_augroup("precept", {}),
    pattern = "java",
    callback = function(event)
      local file = vim.api.nvim_buf_get_name(event.buf)
      -- Unnamed buffers, and classes that another server shows by URI, are no files of a project.
      if file == "" or file:find("://", 1, true) or vim.bo[event.buf].buftype ~= "" then
        return
      elseif vim.fn.executable(java) == 0 then
        report(java .. " does not run. Pass setup() a JDK's java command as `java`.")
      elseif vim.fn.filereadable(jar) == 0 then
        report(jar .. " is missing. Build it with `mvn package`, or pass setup() its path as `jar`.")
      else
        attach({
          name = "precept",
          cmd = { java, "-XX:+UseSerialGC", "-jar", jar },
          root_dir = root_of(file),
          -- An empty table would be sent as a list.
          init_options = next(options.init_options or {}) and options.init_options,
        }, event.buf)
      end
    end,
  })
end

return M
