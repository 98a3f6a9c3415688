#include "substratenames.h"

#include "presets.h"
#include "textfolding.h"
#include "writtensize.h"

namespace glassplan {

namespace {

std::string generationOf(std::string_view name)
{
    std::string text = folded(name);
    std::erase_if(text, [](char letter) { return letter == ' ' || letter == '-'; });
    for (const std::string_view word : {"generation", "gen", "g", "第", "世代", "代線", "代线", "代", "세대"}) {
        if (const std::size_t at = text.find(word); at != std::string::npos)
            text.erase(at, word.size());
    }
    return text;
}

bool isNamedBy(const Substrate &substrate, const std::string &text)
{
    if (folded(substrate.name) == folded(text))
        return true;
    if (const Substrate *preset = presetNamed(text))
        return preset->width == substrate.width && preset->height == substrate.height
            && preset->parts == substrate.parts;
    const std::optional<WrittenSize> size = scanSize(text);
    return size
        && std::minmax({size->first.roughly(), size->second.roughly()})
        == std::minmax({substrate.width.millimetres(), substrate.height.millimetres()});
}

} // namespace

const Substrate *presetNamed(std::string_view text)
{
    const std::vector<Substrate> &presets = substratePresets();
    const auto found = std::ranges::find(presets, generationOf(text),
                                         [](const Substrate &preset) { return generationOf(preset.name); });
    return found == presets.end() ? nullptr : &*found;
}

std::optional<std::vector<std::string>> substratesNamedIn(std::string_view text,
                                                          const std::vector<Substrate> &substrates)
{
    if (const auto found = std::ranges::find(substrates, text, &Substrate::name); found != substrates.end())
        return std::vector{found->name};
    std::vector<std::string> names;
    for (const std::string &item : splitAt(folded(text), ",;/")) {
        const std::size_t before = names.size();
        for (const Substrate &substrate : substrates) {
            if (isNamedBy(substrate, item))
                names.push_back(substrate.name);
        }
        if (names.size() == before)
            return std::nullopt;
    }
    return names;
}

} // namespace glassplan
