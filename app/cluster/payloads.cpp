#include "payloads.h"
#include "projectfile.h"

#include <bit>

namespace glassplan {

namespace {

// Whole numbers take seven bits a byte, so most of a slot's fields take one or two bytes.
struct Writer
{
    template<std::integral T>
    void operator()(T value)
    {
        auto bits = static_cast<std::uint64_t>(value);
        for (; bits >= 0x80; bits >>= 7)
            bytes.append(static_cast<char>(bits | 0x80));
        bytes.append(static_cast<char>(bits));
    }

    void operator()(double value) { (*this)(std::bit_cast<std::uint64_t>(value)); }

    template<typename T>
    void size(const std::vector<T> &items)
    {
        (*this)(items.size());
    }

    QByteArray bytes;
};

struct Reader
{
    template<std::integral T>
    void operator()(T &value)
    {
        std::uint64_t bits = 0;
        for (int shift = 0; at < bytes.size(); shift += 7) {
            const auto byte = static_cast<std::uint8_t>(bytes[at++]);
            bits |= std::uint64_t(byte & 0x7F) << shift;
            if (byte < 0x80)
                break;
        }
        value = static_cast<T>(bits);
    }

    void operator()(double &value)
    {
        std::uint64_t bits = 0;
        (*this)(bits);
        value = std::bit_cast<double>(bits);
    }

    template<typename T>
    void size(std::vector<T> &items)
    {
        std::size_t count = 0;
        (*this)(count);
        items.resize(count);
    }

    QByteArray bytes;
    qsizetype at = 0;
};

// Writes or reads each value, so that one list of fields serves both ways.
template<typename Stream, typename First, typename... Rest>
void transfer(Stream &stream, First &value, Rest &...rest)
{
    using T = std::remove_const_t<First>;
    if constexpr (std::is_arithmetic_v<T>) {
        stream(value);
    } else if constexpr (std::is_same_v<T, Slot>) {
        transfer(stream, value.panel, value.x, value.y, value.rotated);
    } else if constexpr (std::is_same_v<T, Layout>) {
        transfer(stream, value.substrate, value.slots);
    } else if constexpr (std::is_same_v<T, BlockGene>) {
        transfer(stream, value.panel, value.columns, value.rows, value.rotated, value.verticalCut);
    } else if constexpr (std::is_same_v<T, Prices>) {
        transfer(stream, value.ofPanels, value.leastWorth, value.migrants);
    } else if constexpr (std::is_same_v<T, Columns>) {
        transfer(stream, value.layouts, value.migrants);
    } else {
        stream.size(value);
        for (auto &item : value)
            transfer(stream, item);
    }
    (transfer(stream, rest), ...);
}

template<typename T>
QByteArray packed(const T &value)
{
    Writer writer;
    transfer(writer, value);
    return writer.bytes;
}

template<typename T>
T unpacked(const QByteArray &content)
{
    Reader reader{content};
    T value;
    transfer(reader, value);
    return value;
}

constexpr char noSolution = '!';
constexpr char internalFault = '?';

} // namespace

QByteArray written(const Prices &prices)
{
    return packed(prices);
}

QByteArray written(const Columns &columns)
{
    return packed(columns);
}

QByteArray written(const Scenario &scenario)
{
    return QByteArray::fromStdString(toLine(toJson(Project{{scenario}, 0})));
}

QByteArray written(const Result &result)
{
    if (!result.solution)
        return (result.isInternalFault ? internalFault : noSolution) + QByteArray::fromStdString(result.whyNone);
    return written(Scenario{"result", result.solution->plan.job, {}, {}, result.solution, {}});
}

Prices readPrices(const QByteArray &content)
{
    return unpacked<Prices>(content);
}

Columns readColumns(const QByteArray &content)
{
    return unpacked<Columns>(content);
}

Scenario readScenario(const QByteArray &content)
{
    return projectFromJson(parseJson(content.toStdString())).scenarios.front();
}

Result readResult(const QByteArray &content)
{
    if (content.startsWith(noSolution) || content.startsWith(internalFault))
        return {{}, content.mid(1).toStdString(), content.startsWith(internalFault)};
    return {readScenario(content).solution, {}};
}

} // namespace glassplan
