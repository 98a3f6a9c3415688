#include "workbookarchive.h"

#include "textfolding.h"

#include <zip.h>

#include <array>

namespace glassplan {

namespace {

std::string resolved(const std::string &folder, const std::string &target)
{
    std::vector<std::string> steps;
    for (const std::string &step : splitAt(target.starts_with('/') ? target : folder + target, "/")) {
        if (step == ".." && !steps.empty())
            steps.pop_back();
        else if (!step.empty() && step != "." && step != "..")
            steps.push_back(step);
    }
    std::string part;
    for (const std::string &step : steps)
        part += (part.empty() ? "" : "/") + step;
    return part;
}

} // namespace

WorkbookArchive::WorkbookArchive(std::string_view bytes)
    : m_zip(nullptr, zip_discard)
{
    zip_source_t *source = zip_source_buffer_create(bytes.data(), bytes.size(), 0, nullptr);
    m_zip.reset(source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr);
    if (!m_zip) {
        zip_source_free(source);
        throw damagedWorkbook();
    }
    SizeCounter declared;
    for (zip_int64_t entry = zip_get_num_entries(m_zip.get(), 0); entry-- > 0;) {
        const auto index = static_cast<zip_uint64_t>(entry);
        zip_stat_t status;
        if (zip_stat_index(m_zip.get(), index, 0, &status) != 0)
            throw damagedWorkbook();
        declared.add(0, std::min<zip_uint64_t>(status.size, 1U << 30));
        std::string name = folded(status.name);
        std::ranges::replace(name, '\\', '/');
        m_entries.emplace(name, index);
    }
}

bool WorkbookArchive::has(const std::string &part) const
{
    return m_entries.contains(folded(part));
}

pugi::xml_document WorkbookArchive::parsed(const std::string &part)
{
    const std::unique_ptr<zip_file_t, decltype(&zip_fclose)> file(
        has(part) ? zip_fopen_index(m_zip.get(), m_entries[folded(part)], 0) : nullptr, zip_fclose);
    if (!file)
        throw damagedWorkbook();
    std::string bytes;
    std::array<char, 65536> block{};
    while (const zip_int64_t count = zip_fread(file.get(), block.data(), block.size())) {
        if (count < 0)
            throw damagedWorkbook();
        // The declared sizes may be false.
        m_unpacked.add(0, static_cast<std::size_t>(count));
        bytes.append(block.data(), static_cast<std::size_t>(count));
    }
    pugi::xml_document document;
    if (!document.load_buffer(bytes.data(), bytes.size(), pugi::parse_default | pugi::parse_ws_pcdata_single))
        throw damagedWorkbook();
    return document;
}

std::vector<Relation> relationsOf(WorkbookArchive &archive, const std::string &part)
{
    const std::string folder = part.substr(0, part.rfind('/') + 1);
    const std::string list = folder + "_rels/" + part.substr(folder.size()) + ".rels";
    std::vector<Relation> relations;
    if (!archive.has(list))
        return relations;
    const pugi::xml_document document = archive.parsed(list);
    for (const pugi::xml_node node : childrenOf(document.document_element(), "Relationship")) {
        const std::string type = node.attribute("Type").value();
        relations.push_back({node.attribute("Id").value(), type.substr(type.rfind('/') + 1),
                             resolved(folder, node.attribute("Target").value())});
    }
    return relations;
}

std::string partOfType(const std::vector<Relation> &relations, const std::string &type)
{
    const auto found = std::ranges::find(relations, type, &Relation::type);
    return found == relations.end() ? "" : found->part;
}

std::string_view localName(std::string_view name)
{
    return name.substr(name.find(':') + 1);
}

std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent, std::string_view name)
{
    std::vector<pugi::xml_node> found;
    for (const pugi::xml_node child : parent.children()) {
        if (localName(child.name()) == name) {
            found.push_back(child);
        } else if (localName(child.name()) == "AlternateContent") {
            // Hancom Office gives a style twice: in its own form, and for other readers.
            const pugi::xml_node fallback = childOf(child, "Fallback");
            std::ranges::copy(childrenOf(fallback.empty() ? childOf(child, "Choice") : fallback, name),
                              std::back_inserter(found));
        }
    }
    return found;
}

pugi::xml_node childOf(pugi::xml_node parent, std::string_view name)
{
    return parent.find_child([&](pugi::xml_node child) { return localName(child.name()) == name; });
}

Error damagedWorkbook()
{
    return Error(
        Message("workbook.damaged", "The workbook is damaged or cut off. Save it again from the spreadsheet."));
}

} // namespace glassplan
