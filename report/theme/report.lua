-- Numbers headings, equations and exhibits, and links every reference to them.
-- Quarto and the embedded engine both run this filter, for HTML and for Typst.

local for_print = FORMAT == "typst"
local words = {}
local names = {} -- by anchor, such as "Table 2.1"
local sections, counts = {0, 0, 0}, {}
local chapter, chapters, appendices = nil, 0, 0
local loose_counts = {} -- what stands outside numbered chapters is numbered straight through
local headings, cites_a_source, has_bibliography = 0, false, false

local function typst(code) return pandoc.RawInline("typst", code) end

-- Braces are escaped too, because Quarto reads shortcodes even inside raw Typst.
local function typst_string(text)
  return '"' .. text:gsub('[\\"]', "\\%0"):gsub("{", "\\u{7b}") .. '"'
end

-- Likewise, because it reads them in the title's plain words.
local function html_text(content)
  local entities = {["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;", ["{"] = "&#123;"}
  return pandoc.RawInline("html", (pandoc.utils.stringify(content):gsub(".", entities)))
end

local function next_number(kind)
  local tally = chapter and counts or loose_counts
  tally[kind] = (tally[kind] or 0) + 1
  return (chapter and chapter .. "." or "") .. tally[kind]
end

-- Returns the number that stands before the heading, and the name by which it is cited.
local function count_heading(heading)
  local numbered = not heading.classes:includes("unnumbered")
  if heading.level == 1 then
    sections, counts, chapter = {0, 0, 0}, {}, nil
    if not numbered then return end
    local name
    if heading.classes:includes("appendix") then
      appendices = appendices + 1
      chapter = string.char(64 + appendices)
      name = words.appendix:format(chapter)
    else
      chapters = chapters + 1
      chapter = tostring(chapters)
      name = words.chapter:format(chapter)
    end
    return name, name
  end
  if not (numbered and chapter) or heading.level > 3 then return end
  sections[heading.level], sections[heading.level + 1] = sections[heading.level] + 1, 0
  local number = chapter .. "." .. table.concat(sections, ".", 2, heading.level)
  return number, words.section:format(number)
end

local function number_heading(heading)
  local number, name = count_heading(heading)
  headings = headings + 1
  -- Not from the heading's words, so that the language switch finds it again.
  if heading.identifier == "" then heading.identifier = "heading-" .. headings end
  names[heading.identifier] = name or words.unnumbered:format(pandoc.utils.stringify(heading))
  if for_print then
    local numbering = number and "(..) => " .. typst_string(number) or "none"
    heading.content:insert(1, typst(("#heading(level: %d, numbering: %s)["):format(heading.level, numbering)))
    heading.content:insert(typst("] <" .. heading.identifier .. ">"))
    return pandoc.Para(heading.content)
  end
  if number then
    heading.content = {pandoc.Span(number, {class = "number"}), pandoc.Space()} .. heading.content
  end
  -- Quarto would move a section of class "appendix" elsewhere.
  heading.classes = {}
  return heading
end

local function equation(formula, anchor)
  local number = anchor and next_number("eq")
  if anchor then names[anchor] = words.eq:format(number) end
  if for_print then
    local opening = "#equation(" .. (anchor and typst_string("(" .. number .. ")") or "none") .. ")["
    return {typst(opening), formula, typst(anchor and "]<" .. anchor .. ">" or "];")}
  end
  local parts = {pandoc.Span(formula, {class = "formula"})}
  if anchor then parts[2] = pandoc.Span("(" .. number .. ")", {class = "number"}) end
  return {pandoc.Span(parts, pandoc.Attr(anchor or "", {"equation"}))}
end

local function is_japanese(inline, position)
  local text = inline and pandoc.utils.stringify(inline) or ""
  return text ~= "" and utf8.codepoint(text, utf8.offset(text, position)) >= 0x3000
end

-- Numbers a paragraph's equations, and drops its line breaks where Japanese wants no space.
-- Pandoc's own east_asian_line_breaks keeps those beside a link or a formula.
local function set_paragraph(block)
  local old, new, index = block.content, pandoc.Inlines({}), 1
  while index <= #old do
    local inline = old[index]
    local kind = inline.t
    if kind == "Math" and inline.mathtype == "DisplayMath" then
      local gap = old[index + 1] and (old[index + 1].t == "Space" or old[index + 1].t == "SoftBreak")
      local at = index + (gap and 2 or 1)
      local anchor, rest = (old[at] and old[at].t == "Str" and old[at].text or ""):match("^{#(eq%-[^}]+)}(.*)")
      new:extend(equation(inline, anchor))
      if anchor then
        new:insert(pandoc.Str(rest))
        index = at
      end
    elseif kind ~= "SoftBreak" or not (is_japanese(old[index - 1], -1) or is_japanese(old[index + 1], 1)) then
      new:insert(inline)
    end
    index = index + 1
  end
  block.content = new
  return block, false
end

local function read(path)
  local file <close> = assert(io.open(path, "rb"))
  return file:read("a")
end

local function place_block(div)
  local stem = div.attributes.stem
  has_bibliography = has_bibliography or div.identifier == "refs"
  if div.classes:includes("finding") and for_print then
    div.content:insert(1, pandoc.RawBlock("typst", "#finding["))
    div.content:insert(pandoc.RawBlock("typst", "]"))
    return div.content
  end
  if div.classes:includes("vacant") then
    return pandoc.RawBlock("html", (div.attributes.anchors:gsub("%S+", '<span id="%0"></span>')))
  end
  if not stem then return end
  local name = ""
  if div.classes:includes("exhibit") then
    local kind = div.attributes.anchors:sub(1, 3)
    name = words[kind]:format(next_number(kind))
    for anchor in div.attributes.anchors:gmatch("%S+") do names[anchor] = name end
  end
  if not for_print then
    return pandoc.RawBlock("html", (read(stem .. ".html"):gsub("<!%-%-number%-%->", name, 1)))
  end
  local data = "json(" .. typst_string("/" .. stem .. ".json") .. ")"
  local call = name == "" and "#data-table(" .. data or "#exhibit(" .. typst_string(name) .. ", " .. data
  return pandoc.RawBlock("typst", call .. ")")
end

local function link_references(cite)
  local links = pandoc.Inlines({})
  for _, citation in ipairs(cite.citations) do
    local anchor = citation.id
    if not anchor:match("^%l+%-") then
      cites_a_source = true
      return
    end
    if #links > 0 then links:insert(pandoc.Str(words.separator)) end
    -- Only a draft has references without a target.
    local name = names[anchor]
    if not name then
      links:insert(pandoc.Strong("?" .. anchor))
    elseif for_print then
      links:insert(typst(("#link(<%s>, %s);"):format(anchor, typst_string(name))))
    else
      links:insert(pandoc.Link(name, "#" .. anchor, "", {class = "reference"}))
    end
  end
  return links
end

-- A quote may be a user's text, so Typst gets it as a string, never as markup.
local function link_quote(span)
  if not span.classes:includes("quote") then return end
  local anchor = names[span.attributes.of or ""] and span.attributes.of
  if for_print then
    local text = typst_string(pandoc.utils.stringify(span))
    return typst(anchor and ("#link(<%s>, %s);"):format(anchor, text) or "#" .. text .. ";")
  end
  if not anchor then return html_text(span) end
  return pandoc.Link(span.content, "#" .. anchor, names[anchor], {class = "quote"})
end

-- The contents follow an unnumbered first chapter, so that the summary is read first.
local function place_contents(blocks)
  local starts = {}
  for index, block in ipairs(blocks) do
    if block.t == "Header" and block.level == 1 then starts[#starts + 1] = index end
  end
  local after_summary = #starts > 1 and blocks[starts[1]].classes:includes("unnumbered")
  local call = "#contents(" .. typst_string(words.contents) .. ")"
  blocks:insert(after_summary and starts[2] or 1, pandoc.RawBlock("typst", call))
end

function Pandoc(document)
  for key, word in pairs(document.meta.words) do words[key] = pandoc.utils.stringify(word) end
  if for_print then
    place_contents(document.blocks)
  else
    document.meta["plain-title"] = pandoc.Inlines(html_text(document.meta.title or words.contents))
  end
  document.blocks = document.blocks:walk({
    traverse = "topdown",
    Header = function(heading) return number_heading(heading), false end,
    Div = place_block,
    Para = set_paragraph,
    Plain = set_paragraph,
  })
  document = document:walk({Cite = link_references, Span = link_quote})
  if cites_a_source and not has_bibliography then
    local heading = pandoc.Header(1, words.references, {id = "references", class = "unnumbered"})
    document.blocks:extend({number_heading(heading), pandoc.Div({}, {id = "refs"})})
  end
  return document
end
