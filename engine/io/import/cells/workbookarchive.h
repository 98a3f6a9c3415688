#pragma once

#include "ordersheet.h"

#include <pugixml.hpp>

#include <map>
#include <memory>

struct zip;

namespace glassplan {

// The XML parts of an XLSX file. All here throws an Error if the file is damaged or too large.
class WorkbookArchive
{
public:
    explicit WorkbookArchive(std::string_view bytes);

    bool has(const std::string &part) const;
    pugi::xml_document parsed(const std::string &part);

private:
    std::unique_ptr<zip, void (*)(zip *)> m_zip;
    std::map<std::string, std::uint64_t> m_entries;
    SizeCounter m_unpacked;
};

struct Relation
{
    std::string id;
    std::string type; // This is the last word of the type's URL.
    std::string part;
};

std::vector<Relation> relationsOf(WorkbookArchive &archive, const std::string &part);
std::string partOfType(const std::vector<Relation> &relations, const std::string &type);

// Some writers give every element a namespace prefix, which these ignore.
std::string_view localName(std::string_view name);
std::vector<pugi::xml_node> childrenOf(pugi::xml_node parent, std::string_view name);
pugi::xml_node childOf(pugi::xml_node parent, std::string_view name);

Error damagedWorkbook();

} // namespace glassplan
