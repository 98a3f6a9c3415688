#include "orderworkbook.h"

#include "textencoding.h"
#include "textfolding.h"
#include "writtennumber.h"

#include <pugixml.hpp>
#include <zip.h>

#include <algorithm>
#include <charconv>
#include <cmath>
#include <map>
#include <memory>

namespace glassplan {

namespace {

Error damaged()
{
    return Error(
        Message("workbook.damaged", "The workbook is damaged or cut off. Save it again from the spreadsheet."));
}

// Some writers give every element a namespace prefix.
std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent, std::string_view name)
{
    std::vector<pugi::xml_node> found;
    std::ranges::copy_if(parent.children(), std::back_inserter(found),
                         [&](pugi::xml_node child) { return localName(child.name()) == name; });
    return found;
}

pugi::xml_node childOf(pugi::xml_node parent, std::string_view name)
{
    return parent.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

class Archive
{
public:
    explicit Archive(std::string_view bytes)
    {
        zip_source_t *source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
        m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
        if (!m_zip) {
            zip_source_free(source);
            throw damaged();
        }
        SizeCounter declared;
        for (zip_int64_t entry = zip_get_num_entries(m_zip.get(), 0); entry-- > 0;) {
            const auto index = static_cast<zip_uint64_t>(entry);
            zip_stat_t status;
            if (zip_stat_index(m_zip.get(), index, 0, &status) != 0)
                throw damaged();
            declared.add(0, std::min<zip_uint64_t>(status.size, 1U << 30));
            std::string name = folded(status.name);
            std::ranges::replace(name, '\\', '/');
            m_entries.emplace(name, index);
        }
    }

    bool has(const std::string &part) const { return m_entries.contains(folded(part)); }

    pugi::xml_document parsed(const std::string &part)
    {
        const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
            has(part) ? zip_fopen_index(m_zip.get(), m_entries[folded(part)], 0) : nullptr, zip_fclose);
        if (!file)
            throw damaged();
        std::string bytes;
        std::array<char, 65536> block{};
        while (const zip_int64_t count = zip_fread(file.get(), block.data(), block.size())) {
            if (count < 0)
                throw damaged();
            // The declared sizes may be false.
            m_unpacked.add(0, static_cast<std::size_t>(count));
            bytes.append(block.data(), static_cast<std::size_t>(count));
        }
        pugi::xml_document document;
        if (!document.load_buffer(bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_ws_pcdata_single))
            throw damaged();
        return document;
    }

private:
    std::unique_ptr<zip_t, decltype(&zip_discard)> m_zip{nullptr, zip_discard};
    std::map<std::string, zip_uint64_t> m_entries;
    SizeCounter m_unpacked;
};

struct Relation
{
    std::string id;
    std::string type; // This is the last word of the type's URL.
    std::string part;
};

std::vector<Relation> relationsOf(Archive &archive, const std::string &part)
{
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    const std::string list = folder + "_rels/" + part.substr(folder.size()) + ".rels";
    std::vector<Relation> relations;
    if (!archive.has(list))
        return relations;
    const pugi::xml_document document = archive.parsed(list);
    for (const pugi::xml_node node : childrenOf(document.document_element(), "Relationship")) {
        const std::string type = node.attribute("Type").value();
        std::string target = node.attribute("Target").value();
        // Parts lie one folder down, so "../" leads to the root.
        if (target.starts_with("../") || target.starts_with("./"))
            target.erase(0, 2);
        relations.push_back({node.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                             target.starts_with('/') ? target.substr(1) : folder + target});
    }
    return relations;
}

std::string partOfType(const std::vector<Relation> &relations, const std::string &type)
{
    const auto found = std::ranges::find(relations, type, &Relation::type);
    return found == relations.end() ? "" : found->part;
}

// Control characters are stored as _x000D_.
std::string unescaped(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        unsigned code = 0;
        const bool escape = text.size() >= 7 && text.starts_with("_x") && text[6] == '_'
            && std::from_chars(&text[2], &text[6], code, 16).ptr == &text[6];
        if (escape)
            appendCharacter(result, code);
        else
            result += text.front();
        text.remove_prefix(escape ? 7 : 1);
    }
    return tidied(result);
}

// The text is plain, or in runs of different fonts. The pronunciation that Japanese Excel keeps is left out.
std::string richText(pugi::xml_node holder)
{
    std::string text = childOf(holder, "t").text().get();
    for (const pugi::xml_node run : childrenOf(holder, "r"))
        text += childOf(run, "t").text().get();
    return unescaped(text);
}

// What a cell's format adds to the meaning of its number.
struct Style
{
    bool date = false;
    bool percent = false;
    bool struckOut = false;
    std::string unit; // With "cm", the cell shows 85 as "85 cm".
};

Style styleOfFormat(std::string_view code)
{
    std::string symbols;
    std::string literal;
    for (std::size_t at = 0; at < code.size() && code[at] != ';'; ++at) {
        if (code[at] == '"' || code[at] == '[') {
            const std::size_t end = std::min(code.find(code[at] == '"' ? '"' : ']', at + 1), code.size());
            literal += code[at] == '"' ? code.substr(at + 1, end - at - 1) : "";
            at = end;
        } else if (code[at] == '\\' || code[at] == '_' || code[at] == '*') {
            literal += code[at] == '\\' ? code.substr(at + 1, 1) : "";
            ++at;
        } else {
            ((code[at] & 0x80) != 0 ? literal : symbols) += code[at];
        }
    }
    Style style;
    style.date = symbols.find_first_of("ymdhsYMDHS") != std::string::npos;
    style.percent = symbols.find('%') != std::string::npos;
    // With a comma at its end, or a point between literal zeros, a format only abbreviates: 12000 as "12k".
    const bool abbreviates = tidied(symbols).ends_with(',') || literal.find('.') != std::string::npos
        || symbols.find('!') != std::string::npos;
    if (const std::string word = folded(literal); !abbreviates && (lengthUnitOf(word) || countUnitOf(word)))
        style.unit = tidied(literal);
    return style;
}

std::vector<Style> stylesOf(pugi::xml_node root)
{
    std::map<unsigned, Style> formats;
    for (const pugi::xml_node format : childrenOf(childOf(root, "numFmts"), "numFmt"))
        formats[format.attribute("numFmtId").as_uint()] = styleOfFormat(format.attribute("formatCode").value());
    const std::vector<pugi::xml_node> fonts = childrenOf(childOf(root, "fonts"), "font");
    std::vector<Style> styles;
    for (const pugi::xml_node format : childrenOf(childOf(root, "cellXfs"), "xf")) {
        const unsigned id = format.attribute("numFmtId").as_uint();
        Style builtIn;
        builtIn.date
            = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) || (id >= 50 && id <= 58);
        builtIn.percent = id == 9 || id == 10;
        Style &style = styles.emplace_back(formats.contains(id) ? formats[id] : builtIn);
        const unsigned font = format.attribute("fontId").as_uint();
        const pugi::xml_node strike = font < fonts.size() ? childOf(fonts[font], "strike") : pugi::xml_node();
        style.struckOut = !strike.empty() && strike.attribute("val").as_bool(true);
    }
    return styles;
}

// Excel writes 17 digits but shows and means 15: 849.99999999999989 is 850.
OrderCell numberCell(std::string_view text, const Style &style)
{
    double value = 0;
    const char *end = text.data() + text.size();
    if (text.empty() || std::from_chars(text.data(), end, value).ptr != end || !std::isfinite(value))
        return {tidied(text)};
    std::array<char, 40> buffer{};
    char *first = buffer.data();
    value *= style.percent ? 100 : 1;
    std::string shown(first, std::to_chars(first, first + buffer.size(), value, std::chars_format::general, 15).ptr);
    shown += style.percent ? "%" : style.unit.empty() ? "" : " " + style.unit;
    return {shown, style.date ? OrderCell::Kind::Date : OrderCell::Kind::Number};
}

class SheetReader
{
public:
    SheetReader(Archive &archive, const std::vector<Relation> &relations)
    {
        if (const std::string part = partOfType(relations, "sharedStrings"); archive.has(part)) {
            const pugi::xml_document document = archive.parsed(part);
            for (const pugi::xml_node item : childrenOf(document.document_element(), "si"))
                m_strings.push_back(richText(item));
        }
        if (const std::string part = partOfType(relations, "styles"); archive.has(part))
            m_styles = stylesOf(archive.parsed(part).document_element());
    }

    std::vector<OrderRow> rowsOf(pugi::xml_node worksheet)
    {
        std::vector<OrderRow> rows;
        std::int64_t number = 0;
        for (const pugi::xml_node node : childrenOf(childOf(worksheet, "sheetData"), "row")) {
            number = node.attribute("r").empty() ? number + 1 : node.attribute("r").as_int();
            OrderRow row{number, cellsOf(node), node.attribute("hidden").as_bool()};
            if (!row.cells.empty())
                rows.push_back(std::move(row));
        }
        std::ranges::stable_sort(rows, {}, &OrderRow::number);
        for (const pugi::xml_node range : childrenOf(childOf(worksheet, "mergeCells"), "mergeCell"))
            fillDown(rows, range.attribute("ref").value());
        return rows;
    }

private:
    // A merged range such as B2:B4 keeps its value in the first cell, but shows it for every row.
    void fillDown(std::vector<OrderRow> &rows, std::string_view range)
    {
        const auto rowOf = [](std::string_view cell) {
            std::int64_t number = 0;
            cell.remove_prefix(std::min(cell.find_first_of("0123456789"), cell.size()));
            std::from_chars(cell.data(), cell.data() + cell.size(), number);
            return number;
        };
        const auto top = std::ranges::lower_bound(rows, rowOf(range), {}, &OrderRow::number);
        const auto column = static_cast<std::size_t>(columnOfLetters(range));
        if (top == rows.end() || top->number != rowOf(range) || (*top)[column].text.empty())
            return;
        OrderCell copy = (*top)[column];
        copy.merged = true;
        const std::int64_t last = rowOf(range.substr(range.find(':') + 1));
        for (auto row = top + 1; row != rows.end() && row->number <= last; ++row) {
            const std::size_t count = std::max(row->cells.size(), column + 1);
            m_sizeRead.add(1 + count - row->cells.size(), copy.text.size());
            row->cells.resize(count);
            row->cells[column] = copy;
        }
    }

    std::vector<OrderCell> cellsOf(pugi::xml_node row)
    {
        std::vector<OrderCell> cells;
        std::int64_t column = -1;
        for (const pugi::xml_node node : childrenOf(row, "c")) {
            column = node.attribute("r").empty() ? column + 1 : columnOfLetters(node.attribute("r").value());
            if (column < 0)
                throw damaged();
            OrderCell cell = cellOf(node);
            if (cell.text.empty())
                continue;
            const std::size_t count = std::max(cells.size(), static_cast<std::size_t>(column) + 1);
            m_sizeRead.add(count - cells.size(), cell.text.size());
            cells.resize(count);
            cells[static_cast<std::size_t>(column)] = std::move(cell);
        }
        return cells;
    }

    OrderCell cellOf(pugi::xml_node node) const
    {
        const std::string_view type = node.attribute("t").value();
        const pugi::xml_text value = childOf(node, "v").text();
        const std::string_view text = value.get();
        const unsigned styleIndex = node.attribute("s").as_uint();
        const Style style = styleIndex < m_styles.size() ? m_styles[styleIndex] : Style();
        OrderCell cell;
        if (const pugi::xml_node inlined = childOf(node, "is"))
            cell.text = richText(inlined);
        else if (text.empty() && type != "str" && !childOf(node, "f").empty())
            cell = {"=" + tidied(childOf(node, "f").text().get()), OrderCell::Kind::Formula};
        else if (text.empty())
            return cell;
        else if (type == "s" && value.as_uint() >= m_strings.size())
            throw damaged();
        else if (type == "s")
            cell.text = m_strings[value.as_uint()];
        else if (type == "b")
            cell.text = value.as_bool() ? "TRUE" : "FALSE";
        else if (type.empty() || type == "n")
            cell = numberCell(text, style);
        else
            cell = {unescaped(text), type == "d" ? OrderCell::Kind::Date : OrderCell::Kind::Text};
        cell.struckOut = style.struckOut;
        return cell;
    }

    std::vector<std::string> m_strings;
    std::vector<Style> m_styles;
    SizeCounter m_sizeRead;
};

} // namespace

std::vector<OrderSheet> sheetsFromWorkbook(std::string_view bytes)
{
    Archive archive(bytes);
    std::string part = partOfType(relationsOf(archive, ""), "officeDocument");
    part = part.empty() ? "xl/workbook.xml" : part;
    const pugi::xml_document workbook
        = archive.has(part) && part.ends_with(".xml") ? archive.parsed(part) : pugi::xml_document();
    if (localName(workbook.document_element().name()) != "workbook")
        throw Error(Message("workbook.other-kind", "This is not an Excel workbook (.xlsx). Save it as .xlsx or .csv."));

    const std::vector<Relation> relations = relationsOf(archive, part);
    SheetReader reader(archive, relations);
    std::vector<OrderSheet> sheets;
    for (const pugi::xml_node tab : childrenOf(childOf(workbook.document_element(), "sheets"), "sheet")) {
        const pugi::xml_attribute id
            = tab.find_attribute([](pugi::xml_attribute attribute) { return localName(attribute.name()) == "id"; });
        const auto relation = std::ranges::find(relations, id.value(), &Relation::id);
        if (relation == relations.end())
            throw damaged();
        if (relation->type != "worksheet")
            continue;
        const bool hidden = std::string_view(tab.attribute("state").as_string("visible")) != "visible";
        sheets.push_back({unescaped(tab.attribute("name").value()), "",
                          reader.rowsOf(archive.parsed(relation->part).document_element()), hidden});
    }
    return sheets;
}

} // namespace glassplan
