#include "dxffile.h"

#include "files.h"
#include "jobfile.h"
#include "scribe.h"

#include <algorithm>

namespace glassplan {

namespace {

using Tags = std::vector<std::pair<int, std::string>>;

// Objects that others point to before they are written.
constexpr const char *rootDictionary = "1";
constexpr const char *groupDictionary = "2";
constexpr const char *plotStyleDictionary = "3";
constexpr const char *plotStyle = "4";
constexpr const char *modelSpace = "5";
constexpr const char *paperSpace = "6";
// This hexadecimal handle is written first, and lies above the handles of the largest plan.
constexpr const char *unusedHandle = "10000000";

// In a TEXT entity, "%%", "^" and "\U+" start codes.
std::string escaped(std::string_view text)
{
    constexpr std::size_t longest = 240;
    const bool hasCodes = text.find("%%") != std::string::npos;
    std::string result;
    for (const char character : text) {
        if (result.size() > longest && (character & 0xC0) != 0x80)
            return result + "...";
        if (character == '%' && hasCodes)
            result += "%%%";
        else if (character == '^')
            result += "^ ";
        else if (character == '+' && (result.ends_with("\\U") || result.ends_with("\\M")))
            result += "\\U+002B";
        else
            result += static_cast<unsigned char>(character) < ' ' ? ' ' : character;
    }
    return result;
}

// The width is rough, and in text heights. A Chinese character has three bytes.
std::int64_t widthOf(std::string_view text)
{
    return std::ssize(text) - std::count_if(text.begin(), text.end(), [](char byte) { return (byte & 0xC0) == 0xC0; });
}

class DxfWriter
{
public:
    DxfWriter(Unit unit, const TextSink &sink)
        : m_unit(unit)
        , m_sink(sink)
    {
    }

    void addPattern(const Plan &plan, std::size_t index, Length left)
    {
        const Job &job = plan.job;
        const Pattern &pattern = plan.patterns[index];
        const Substrate &substrate = job.substrates[pattern.substrate];
        rectangle("SUBSTRATE", {left, {}, substrate.width, substrate.height});
        const Length band = Length::fromNanometres(substrate.height.nanometres() / 12);
        label({left, substrate.height, substrate.width, band},
              {"Pattern " + std::to_string(index + 1) + " × " + std::to_string(pattern.count) + ", " + substrate.name
               + ", " + formatSize(substrate.width, substrate.height, m_unit)});
        for (const Placement &placement : pattern.placements) {
            Rect rect = rectOf(placement, job);
            rect.x = rect.x + left;
            rectangle("PANELS", rect);
            label(rect, {job.panels[placement.panel].name, formatSize(rect.width, rect.height, m_unit)});
        }
        for (const ScribeStep &step :
             scribeSequence(pattern, job, remnantOf(plan, index)).value_or(std::vector<ScribeStep>())) {
            for (const Cut &cut : cutsOf(step)) {
                const bool vertical = cut.axis == Axis::X;
                const Length end = cut.start + cut.length;
                entity("LINE", "CUTS", "AcDbLine");
                point(10, left + (vertical ? cut.position : cut.start), vertical ? cut.start : cut.position);
                point(11, left + (vertical ? cut.position : end), vertical ? end : cut.position);
            }
        }
    }

    // `width` and `height` hold all that `addPatterns` adds.
    void writeFile(Length width, Length height, const std::function<void()> &addPatterns)
    {
        section("HEADER", [&] {
            constexpr std::array unitCodes{"4", "5", "6", "1"};
            put({{9, "$ACADVER"},
                 {1, "AC1021"},
                 {9, "$DWGCODEPAGE"},
                 {3, "ANSI_1252"},
                 {9, "$HANDSEED"},
                 {5, unusedHandle}});
            put({{9, "$INSUNITS"}, {70, unitCodes.at(static_cast<std::size_t>(m_unit))}});
            put({{9, "$MEASUREMENT"}, {70, m_unit == Unit::Inch ? "0" : "1"}, {9, "$EXTMIN"}});
            point(10, {}, {});
            put({{9, "$EXTMAX"}});
            point(10, width, height);
        });
        section("CLASSES", [&] { classes(); });
        section("TABLES", [&] { tables(width, height); });
        section("BLOCKS", [&] { blocks(); });
        section("ENTITIES", addPatterns);
        section("OBJECTS", [&] { objects(); });
        put({{0, "EOF"}});
    }

private:
    void put(const Tags &tags)
    {
        std::string text;
        for (const auto &[code, value] : tags)
            text.append(std::to_string(code)).append("\r\n").append(value).append("\r\n");
        m_sink(text);
    }

    std::string number(Length length) const { return formatScaled(length.nanometres(), nanometresPer(m_unit), 9); }
    void point(int code, Length x, Length y) { put({{code, number(x)}, {code + 10, number(y)}, {code + 20, "0"}}); }

    std::string newHandle()
    {
        std::string digits;
        for (std::size_t rest = m_nextHandle++; rest > 0; rest /= 16)
            digits.insert(digits.begin(), "0123456789ABCDEF"[rest % 16]);
        return digits;
    }

    template<typename Content>
    void section(const char *name, Content content)
    {
        put({{0, "SECTION"}, {2, name}});
        content();
        put({{0, "ENDSEC"}});
    }

    void entity(const char *type, const char *layer, const char *subclass, const char *owner = modelSpace)
    {
        put({{0, type}, {5, newHandle()}, {330, owner}, {100, "AcDbEntity"}, {8, layer}, {100, subclass}});
    }

    void rectangle(const char *layer, const Rect &rect)
    {
        const std::string left = number(rect.x);
        const std::string right = number(rect.x + rect.width);
        const std::string bottom = number(rect.y);
        const std::string top = number(rect.y + rect.height);
        entity("LWPOLYLINE", layer, "AcDbPolyline");
        put({{90, "4"}, {70, "1"}, {10, left}, {20, bottom}, {10, right}, {20, bottom}});
        put({{10, right}, {20, top}, {10, left}, {20, top}});
    }

    // Centred lines, small enough to stay inside the box.
    void label(const Rect &box, const std::vector<std::string> &lines)
    {
        std::int64_t half = box.height.nanometres() / (6 * std::ssize(lines));
        for (const std::string &line : lines)
            half = std::min(half, box.width.nanometres() / (2 * widthOf(escaped(line)) + 4));
        const Length x = box.x + Length::fromNanometres(box.width.nanometres() / 2);
        Length y = box.y + Length::fromNanometres(box.height.nanometres() / 2 + 2 * half * (std::ssize(lines) - 1));
        for (const std::string &line : lines) {
            entity("TEXT", "TEXT", "AcDbText");
            point(10, x, y);
            put({{40, number(Length::fromNanometres(std::max<std::int64_t>(1, 2 * half)))},
                 {1, escaped(line)},
                 {72, "1"}});
            point(11, x, y);
            put({{100, "AcDbText"}, {73, "2"}});
            y = y - Length::fromNanometres(4 * half);
        }
    }

    struct Record
    {
        std::string name;
        Tags tags;
        std::string handle = {};
    };

    void table(const std::string &type, const std::string &subclass, const std::vector<Record> &records)
    {
        const std::string owner = newHandle();
        const bool dimensions = type == "DIMSTYLE";
        put({{0, "TABLE"},
             {2, type},
             {5, owner},
             {330, "0"},
             {100, "AcDbSymbolTable"},
             {70, std::to_string(records.size())}});
        if (dimensions)
            put({{100, "AcDbDimStyleTable"}});
        for (const Record &record : records) {
            put({{0, type}, {dimensions ? 105 : 5, record.handle.empty() ? newHandle() : record.handle}, {330, owner}});
            put({{100, "AcDbSymbolTableRecord"},
                 {100, "AcDb" + subclass + "TableRecord"},
                 {2, record.name},
                 {70, "0"}});
            put(record.tags);
        }
        put({{0, "ENDTAB"}});
    }

    // The two kinds of object in objects() that are not built into the format.
    void classes()
    {
        for (const auto &[record, name] : {std::pair("ACDBDICTIONARYWDFLT", "AcDbDictionaryWithDefault"),
                                           std::pair("ACDBPLACEHOLDER", "AcDbPlaceHolder")}) {
            put({{0, "CLASS"}, {1, record}, {2, name}, {3, "ObjectDBX Classes"}});
            put({{90, "0"}, {91, "1"}, {280, "0"}, {281, "0"}});
        }
    }

    // CAD programs expect all nine tables, with their standard records.
    void tables(Length width, Length height)
    {
        const auto half = [&](Length length) { return number(Length::fromNanometres(length.nanometres() / 2)); };
        const Tags view{{10, "0"},
                        {20, "0"},
                        {11, "1"},
                        {21, "1"},
                        {12, half(width)},
                        {22, half(height)},
                        {40, number(std::max(width, height))},
                        {41, "1.5"}};
        table("VPORT", "Viewport", {{"*Active", view}});
        const Tags solid{{3, ""}, {72, "65"}, {73, "0"}, {40, "0"}};
        table("LTYPE", "Linetype", {{"ByBlock", solid}, {"ByLayer", solid}, {"Continuous", solid}});
        const auto layer = [](const char *name, const char *colour) {
            return Record{name, {{62, colour}, {6, "Continuous"}, {390, plotStyle}}};
        };
        table("LAYER", "Layer",
              {layer("0", "7"), layer("SUBSTRATE", "7"), layer("PANELS", "5"), layer("CUTS", "1"), layer("TEXT", "8")});
        table("STYLE", "TextStyle", {{"Standard", {{40, "0"}, {41, "1"}, {50, "0"}, {71, "0"}, {3, "arial.ttf"}}}});
        table("VIEW", "View", {});
        table("UCS", "UCS", {});
        table("APPID", "RegApp", {{"ACAD", {}}});
        table("DIMSTYLE", "DimStyle", {{"Standard", {}}});
        table("BLOCK_RECORD", "Block", {{"*Model_Space", {}, modelSpace}, {"*Paper_Space", {}, paperSpace}});
    }

    void blocks()
    {
        for (const auto &[name, owner] :
             {std::pair("*Model_Space", modelSpace), std::pair("*Paper_Space", paperSpace)}) {
            entity("BLOCK", "0", "AcDbBlockBegin", owner);
            put({{2, name}, {70, "0"}});
            point(10, {}, {});
            put({{3, name}, {1, ""}});
            entity("ENDBLK", "0", "AcDbBlockEnd", owner);
        }
    }

    void objects()
    {
        put({{0, "DICTIONARY"}, {5, rootDictionary}, {330, "0"}, {100, "AcDbDictionary"}});
        put({{3, "ACAD_GROUP"}, {350, groupDictionary}, {3, "ACAD_PLOTSTYLENAME"}, {350, plotStyleDictionary}});
        put({{0, "DICTIONARY"}, {5, groupDictionary}, {330, rootDictionary}, {100, "AcDbDictionary"}});
        put({{0, "ACDBDICTIONARYWDFLT"}, {5, plotStyleDictionary}, {330, rootDictionary}, {100, "AcDbDictionary"}});
        put({{3, "Normal"}, {350, plotStyle}, {100, "AcDbDictionaryWithDefault"}, {340, plotStyle}});
        put({{0, "ACDBPLACEHOLDER"}, {5, plotStyle}, {330, plotStyleDictionary}});
    }

    Unit m_unit;
    const TextSink &m_sink;
    std::size_t m_nextHandle = 16;
};

} // namespace

void writeDxf(const std::filesystem::path &path, const Plan &plan, std::span<const std::size_t> patterns)
{
    const Unit unit = fileUnit(plan.job);
    Length width;
    Length height;
    for (const std::size_t index : patterns) {
        const Substrate &substrate = plan.job.substrates[plan.patterns[index].substrate];
        width = std::max(width, substrate.width);
        height = std::max(height, substrate.height);
    }
    // The patterns stand a round distance apart, which keeps their coordinates easy to read.
    std::int64_t round = nanometresPer(unit) / 1000;
    while (round * 10 < width.nanometres())
        round *= 10;
    const Length pitch = Length::fromNanometres(ceilDiv(width.nanometres() * 11 / 10, round) * round);
    writeFileAtomically(path, [&](const TextSink &sink) {
        DxfWriter writer(unit, sink);
        const Length top = height + Length::fromNanometres(height.nanometres() / 12);
        writer.writeFile(pitch * (std::ssize(patterns) - 1) + width, top, [&] {
            for (std::size_t place = 0; place < patterns.size(); ++place)
                writer.addPattern(plan, patterns[place], pitch * static_cast<std::int64_t>(place));
        });
    });
}

} // namespace glassplan
