-- Works Folder.cs with the keys that the manual sets up, and writes what Neovim showed to report.json.
local function await(what, probe)
  local value
  local found = vim.wait(90000, function()
    value = probe()
    return value ~= nil
  end, 20)
  assert(found, 'never came: ' .. what)
  return value
end

local function floating_window()
  for _, window in ipairs(vim.api.nvim_list_wins()) do
    if vim.api.nvim_win_get_config(window).relative ~= '' then
      return window
    end
  end
end

local function session()
  local report = {}
  vim.cmd('edit Folder.cs')
  local buffer = vim.api.nvim_get_current_buf()
  local diagnostic = await('a diagnostic', function() return vim.diagnostic.get(buffer)[1] end)
  report.code = diagnostic.code or diagnostic.user_data.lsp.code
  local line = vim.api.nvim_buf_get_lines(buffer, diagnostic.lnum, diagnostic.lnum + 1, true)[1]
  report.underlined = line:sub(diagnostic.col + 1, diagnostic.end_col)

  vim.api.nvim_win_set_cursor(0, { diagnostic.lnum + 1, diagnostic.end_col - 1 })
  vim.cmd('normal K')
  local hover = await('a hover', floating_window)
  report.hover = table.concat(vim.api.nvim_buf_get_lines(vim.api.nvim_win_get_buf(hover), 0, -1, true), '\n')
  vim.api.nvim_win_close(hover, true)

  vim.ui.select = function(items, options, choose)
    for _, item in ipairs(items) do
      if options.format_item(item):find('protected internal', 1, true) then
        return choose(item)
      end
    end
  end
  vim.cmd('normal gra')
  await('the end of the diagnostic', function() return #vim.diagnostic.get(buffer) == 0 or nil end)
  vim.cmd('wall')
  vim.fn.writefile({ vim.fn.json_encode(report) }, 'report.json')
end

local ok, fault = xpcall(session, debug.traceback)
if not ok then
  io.stderr:write(fault)
end
vim.cmd(ok and 'qall!' or 'cquit')
