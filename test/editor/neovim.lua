-- Works on one template and its app as a user would, and prints what Neovim then has, as JSON.
-- The template's first line reads order.totl, and its second order.total.
local function press(keys)
  vim.api.nvim_feedkeys(vim.keycode(keys), 'mtx', false)
end

local function await(what, holds)
  assert(vim.wait(25000, holds, 20), 'Neovim never got ' .. what)
end

local function underlined()
  return vim.tbl_map(function(one)
    local text = vim.api.nvim_buf_get_text(0, one.lnum, one.col, one.end_lnum, one.end_col, {})
    return one.code .. ' ' .. text[1]
  end, vim.diagnostic.get(0))
end

local seen = {}
vim.cmd.edit(arg[1])
await('a finding', function() return #underlined() > 0 end)
seen.underlined = underlined()

vim.ui.select = function(choices, _, choose)
  seen.fixes = vim.tbl_map(function(choice) return choice.action.title end, choices)
  choose(choices[1])
end
press('gg0/totl<CR>gra')
await('rid of the finding', function() return #underlined() == 0 end)

press('G0/total<CR>')
local position = vim.lsp.util.make_position_params(0, 'utf-16')
local _, answer = next(vim.lsp.buf_request_sync(0, 'textDocument/completion', position, 25000))
seen.offered = vim.fn.sort(vim.tbl_map(function(item) return item.label end, answer.result))

press('K')
await('a hover', function() return vim.b.lsp_floating_preview ~= nil end)
seen.hover = vim.api.nvim_buf_get_lines(vim.fn.winbufnr(vim.b.lsp_floating_preview), 0, -1, true)

vim.cmd('silent write')
press('<C-]>')
seen.definition = vim.fn.expand('%:t') .. ': ' .. vim.trim(vim.api.nvim_get_current_line())

await('the server in the source', function() return #vim.lsp.get_clients({ bufnr = 0 }) > 0 end)
press("/'isAdmin<CR>lgrr")
await('references', function() return #vim.fn.getqflist() > 0 end)
seen.references = vim.tbl_map(function(item)
  return vim.fs.basename(vim.fn.bufname(item.bufnr)) .. ':' .. vim.fn.strcharpart(item.text:sub(item.col), 0, 8)
end, vim.fn.getqflist())

vim.cmd.cclose()
press("/'page<CR>l<C-]>")
seen.rendered = vim.fn.expand('%:t')

io.stdout:write(vim.json.encode(seen))
