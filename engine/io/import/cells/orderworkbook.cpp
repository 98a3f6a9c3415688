#include "orderworkbook.h"

#include "numberformat.h"
#include "textencoding.h"
#include "textfolding.h"
#include "workbookarchive.h"

#include <algorithm>
#include <charconv>

namespace glassplan {

namespace {

constexpr std::size_t escapeSize = 7;

// Control characters are stored as _x000D_, and by some writers each half of a surrogate pair is too.
std::optional<char32_t> escapeAt(std::string_view text)
{
    unsigned code = 0;
    const bool isEscape = text.size() >= escapeSize && text.starts_with("_x") && text[6] == '_'
        && std::from_chars(&text[2], &text[6], code, 16).ptr == &text[6];
    return isEscape ? std::optional<char32_t>(code) : std::nullopt;
}

std::string unescaped(std::string_view text)
{
    std::string result;
    while (!text.empty()) {
        std::optional<char32_t> code = escapeAt(text);
        if (!code)
            result += text.front();
        text.remove_prefix(code ? escapeSize : 1);
        if (const char32_t low = escapeAt(text).value_or(0); code && *code >> 10 == 0x36 && low >> 10 == 0x37) {
            code = 0x10000 + ((*code & 0x3FF) << 10) + (low & 0x3FF);
            text.remove_prefix(escapeSize);
        }
        if (code)
            appendCharacter(result, *code >> 11 == 0x1B ? U'\uFFFD' : *code);
    }
    return tidied(result);
}

bool isStruck(pugi::xml_node font)
{
    const pugi::xml_node strike = childOf(font, "strike");
    return !strike.empty() && strike.attribute("val").as_bool(true);
}

// The text is plain, or in runs of different fonts. The pronunciation that Japanese Excel keeps is left out.
OrderCell richText(pugi::xml_node holder)
{
    std::string text = childOf(holder, "t").text().get();
    std::string standing = text;
    bool hasStruckRun = false;
    for (const pugi::xml_node run : childrenOf(holder, "r")) {
        const pugi::xml_node font = childOf(run, "rPr");
        const std::string_view level = childOf(font, "vertAlign").attribute("val").as_string("baseline");
        text += childOf(run, "t").text().get();
        standing += isStruck(font) || level != "baseline" ? "" : childOf(run, "t").text().get();
        hasStruckRun = hasStruckRun || isStruck(font);
    }
    OrderCell cell{unescaped(text)};
    standing = unescaped(standing);
    cell.struckOut = hasStruckRun && standing.empty();
    if (standing != cell.text && !standing.empty())
        cell.shown = standing;
    return cell;
}

struct Style
{
    NumberFormat format;
    bool struckOut = false;
};

std::vector<Style> stylesOf(pugi::xml_node root)
{
    std::map<unsigned, std::string> codes;
    for (const pugi::xml_node format : childrenOf(childOf(root, "numFmts"), "numFmt"))
        codes[format.attribute("numFmtId").as_uint()] = format.attribute("formatCode").value();
    const std::vector<pugi::xml_node> fonts = childrenOf(childOf(root, "fonts"), "font");
    std::vector<Style> styles;
    for (const pugi::xml_node format : childrenOf(childOf(root, "cellXfs"), "xf")) {
        const unsigned id = format.attribute("numFmtId").as_uint();
        const unsigned font = format.attribute("fontId").as_uint();
        styles.push_back({numberFormatOf(codes.contains(id) ? codes[id] : builtInFormatCode(id)),
                          font < fonts.size() && isStruck(fonts[font])});
    }
    return styles;
}

std::set<std::size_t> hiddenColumnsOf(pugi::xml_node worksheet, std::size_t columnCount)
{
    std::set<std::size_t> hidden;
    for (const pugi::xml_node range : childrenOf(childOf(worksheet, "cols"), "col")) {
        if (!range.attribute("hidden").as_bool() && range.attribute("width").as_double(1) > 0)
            continue;
        const std::size_t last = std::min<std::size_t>(range.attribute("max").as_uint(), columnCount);
        for (std::size_t number = std::max(1U, range.attribute("min").as_uint()); number <= last; ++number)
            hidden.insert(number - 1);
    }
    return hidden;
}

// 12 for "C12"
std::int64_t rowOf(std::string_view cell)
{
    std::int64_t number = 0;
    cell.remove_prefix(std::min(cell.find_first_of("0123456789"), cell.size()));
    std::from_chars(cell.data(), cell.data() + cell.size(), number);
    return number;
}

// A thread of comments is stored as a plain one too.
std::vector<CellComment> commentsOf(WorkbookArchive &archive, const std::string &worksheet)
{
    std::vector<CellComment> comments;
    const std::string part = partOfType(relationsOf(archive, worksheet), "comments");
    const pugi::xml_document document = archive.has(part) ? archive.parsed(part) : pugi::xml_document();
    for (const pugi::xml_node node : childrenOf(childOf(document.document_element(), "commentList"), "comment")) {
        const std::string_view cell = node.attribute("ref").value();
        if (std::string text = richText(childOf(node, "text")).text; !text.empty() && columnOfLetters(cell) >= 0)
            comments.push_back({rowOf(cell), static_cast<std::size_t>(columnOfLetters(cell)), std::move(text)});
    }
    return comments;
}

class SheetReader
{
public:
    SheetReader(WorkbookArchive &archive, const std::vector<Relation> &relations, pugi::xml_node workbook)
        : m_countsFrom1904(childOf(workbook, "workbookPr").attribute("date1904").as_bool())
        , m_calculation(childOf(workbook, "calcPr"))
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
        m_resultsMayBeStale = resultsMayBeStale(worksheet);
        std::vector<OrderRow> rows;
        std::int64_t number = 0;
        for (const pugi::xml_node node : childrenOf(childOf(worksheet, "sheetData"), "row")) {
            number = node.attribute("r").empty() ? number + 1 : node.attribute("r").as_int();
            OrderRow row{number, cellsOf(node),
                         node.attribute("hidden").as_bool() || node.attribute("ht").as_double(1) == 0};
            if (!row.cells.empty())
                rows.push_back(std::move(row));
        }
        std::ranges::stable_sort(rows, {}, &OrderRow::number);
        for (const pugi::xml_node range : childrenOf(childOf(worksheet, "mergeCells"), "mergeCell"))
            fillDown(rows, range.attribute("ref").value());
        return rows;
    }

private:
    // Programs that cannot calculate store 0 for every formula, and ask the spreadsheet to calculate when it opens.
    bool resultsMayBeStale(pugi::xml_node worksheet) const
    {
        if (std::string_view(m_calculation.attribute("calcMode").value()) == "manual"
            && !m_calculation.attribute("calcOnSave").as_bool(true))
            return true;
        const auto isResult = [](pugi::xml_node node) {
            return localName(node.name()) == "f" && childOf(node.parent(), "v").text().as_double() != 0;
        };
        return (m_calculation.empty() || m_calculation.attribute("fullCalcOnLoad").as_bool())
            && worksheet.find_node(isResult).empty();
    }

    // A merged range such as B2:B4 keeps its value in the first cell, but shows it for every row.
    void fillDown(std::vector<OrderRow> &rows, std::string_view range)
    {

        const auto top = std::ranges::lower_bound(rows, rowOf(range), {}, &OrderRow::number);
        const auto column = static_cast<std::size_t>(columnOfLetters(range));
        if (top == rows.end() || top->number != rowOf(range) || (*top)[column].text.empty())
            return;
        const std::string_view corner = range.substr(range.find(':') + 1);
        top->cells[column].span = static_cast<std::uint16_t>(
            std::max<std::int64_t>(1, columnOfLetters(corner) - columnOfLetters(range) + 1));
        OrderCell copy = (*top)[column];
        copy.merged = true;
        const std::int64_t last = rowOf(corner);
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
                throw damagedWorkbook();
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
        static const Style plain;
        const Style &style = styleIndex < m_styles.size() ? m_styles[styleIndex] : plain;
        const bool hasFormula = !childOf(node, "f").empty();
        OrderCell cell;
        if (const pugi::xml_node inlined = childOf(node, "is"))
            cell = richText(inlined);
        else if (text.empty() && type != "str" && hasFormula)
            cell = {"=" + tidied(childOf(node, "f").text().get()), OrderCell::Kind::Formula};
        else if (text.empty())
            return cell;
        else if (type == "s" && value.as_uint() >= m_strings.size())
            throw damagedWorkbook();
        else if (type == "s")
            cell = m_strings[value.as_uint()];
        else if (type == "b")
            cell.text = value.as_bool() ? "TRUE" : "FALSE";
        else if (type.empty() || type == "n")
            cell = numberCell(text, style.format, m_countsFrom1904);
        else
            cell = {unescaped(text), type == "d" ? OrderCell::Kind::Date : OrderCell::Kind::Text};
        cell.struckOut = cell.struckOut || (style.struckOut && !(cell.kind == OrderCell::Kind::Text && cell.shown));
        cell.isCalculated = cell.isCalculated || hasFormula;
        cell.mayBeStale = hasFormula && m_resultsMayBeStale && cell.kind != OrderCell::Kind::Formula;
        return cell;
    }

    bool m_countsFrom1904;
    pugi::xml_node m_calculation;
    bool m_resultsMayBeStale = false;
    std::vector<OrderCell> m_strings;
    std::vector<Style> m_styles;
    SizeCounter m_sizeRead;
};

} // namespace

std::vector<OrderSheet> sheetsFromWorkbook(std::string_view bytes)
{
    WorkbookArchive archive(bytes);
    std::string part = partOfType(relationsOf(archive, ""), "officeDocument");
    part = part.empty() ? "xl/workbook.xml" : part;
    const pugi::xml_document workbook
        = archive.has(part) && part.ends_with(".xml") ? archive.parsed(part) : pugi::xml_document();
    if (localName(workbook.document_element().name()) != "workbook")
        throw Error(Message("workbook.other-kind", "This is not an Excel workbook (.xlsx). Save it as .xlsx or .csv."));

    const std::vector<Relation> relations = relationsOf(archive, part);
    SheetReader reader(archive, relations, workbook.document_element());
    std::vector<OrderSheet> sheets;
    for (const pugi::xml_node tab : childrenOf(childOf(workbook.document_element(), "sheets"), "sheet")) {
        const pugi::xml_attribute id
            = tab.find_attribute([](pugi::xml_attribute attribute) { return localName(attribute.name()) == "id"; });
        const auto relation = std::ranges::find(relations, id.value(), &Relation::id);
        if (relation == relations.end())
            throw damagedWorkbook();
        if (relation->type != "worksheet")
            continue;
        const bool hidden = std::string_view(tab.attribute("state").as_string("visible")) != "visible";
        const pugi::xml_document worksheet = archive.parsed(relation->part);
        OrderSheet sheet{unescaped(tab.attribute("name").value()), "", reader.rowsOf(worksheet.document_element()),
                         hidden};
        sheet.hiddenColumns = hiddenColumnsOf(worksheet.document_element(), sheet.columnCount());
        sheet.comments = commentsOf(archive, relation->part);
        sheets.push_back(std::move(sheet));
    }
    return sheets;
}

} // namespace glassplan
