#include "ordertesting.h"

#include "testing.h"

#include <QStringList>

namespace glassplan::testing {

namespace {

QString linesOf(const std::vector<Message> &messages)
{
    return Error(messages).what();
}

std::uint32_t crc32Of(const std::string &bytes)
{
    std::uint32_t sum = ~0U;
    for (const char byte : bytes) {
        sum ^= static_cast<unsigned char>(byte);
        for (int bit = 0; bit < 8; ++bit)
            sum = (sum >> 1) ^ ((sum & 1) != 0 ? 0xEDB88320 : 0);
    }
    return ~sum;
}

std::string littleEndian(std::size_t value, int bytes)
{
    std::string text;
    for (; bytes > 0; --bytes, value >>= 8)
        text += static_cast<char>(value & 0xFF);
    return text;
}

} // namespace

Reading readingOf(const OrderBook &book, const OrderSettings &settings)
{
    const Order order = readOrder(book.sheets[likelySheets(book).front()], settings);
    std::vector<Message> problems;
    std::vector<std::string> ids;
    for (const Question &question : order.findings.questions) {
        if (question.isOpen()) {
            problems.push_back(question.cause);
            ids.push_back(question.id);
        }
    }
    std::ranges::copy(order.findings.problems, std::back_inserter(problems));
    return {panelsText(order.panels), linesOf(order.findings.notes), linesOf(problems),
            QString::fromStdString(listOf(ids)), QString::fromStdString(listOf(order.periods))};
}

Reading readingOf(const std::string &bytes, const OrderSettings &settings)
{
    Reading reading;
    const QString error = errorOf([&] { reading = readingOf(orderBookOf(bytes), settings); });
    reading.problems += error;
    return reading;
}

QString panelsText(const std::vector<Panel> &panels)
{
    QStringList texts;
    for (const Panel &panel : panels) {
        std::string text = panel.name + " " + formatLength(panel.width, Unit::Millimetre) + "x"
            + formatLength(panel.height, Unit::Millimetre);
        for (std::size_t period = 0; period < (panel.quantity.list() ? panel.quantity.list()->size() : 1); ++period)
            text += (period == 0 ? " " : "/") + std::to_string(panel.quantity[period]);
        texts.append(QString::fromStdString(text + (panel.family.empty() ? "" : " [" + panel.family + "]")));
    }
    return texts.join("; ");
}

std::string zipOf(const std::vector<std::pair<std::string, std::string>> &entries, std::uint32_t statedSize)
{
    std::string files;
    std::string directory;
    for (const auto &[name, content] : entries) {
        // Qt puts six bytes before the deflated data and four after it.
        const std::string packed = qCompress(QByteArray::fromStdString(content), 1).mid(6).chopped(4).toStdString();
        const std::string fields = littleEndian(20, 4) + littleEndian(8, 6)
            + littleEndian(statedSize > 0 ? 0 : crc32Of(content), 4) + littleEndian(packed.size(), 4)
            + littleEndian(statedSize > 0 ? statedSize : content.size(), 4) + littleEndian(name.size(), 4);
        directory.append("PK\1\2")
            .append(littleEndian(20, 2))
            .append(fields)
            .append(10, '\0')
            .append(littleEndian(files.size(), 4))
            .append(name);
        files.append("PK\3\4").append(fields).append(name).append(packed);
    }
    return files + directory + "PK\5\6" + littleEndian(0, 4) + littleEndian(entries.size(), 2)
        + littleEndian(entries.size(), 2) + littleEndian(directory.size(), 4) + littleEndian(files.size(), 4)
        + littleEndian(0, 2);
}

} // namespace glassplan::testing
