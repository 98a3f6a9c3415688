#include "texttable.h"

#include <QPainter>

#include <numeric>

namespace glassplan {

namespace {

constexpr int mostLinesInCell = 12;

// A word such as "855.16," or "x = 12 & 15" with no-break spaces would be misread if it were split.
bool holdsFigures(const QString &word)
{
    constexpr qsizetype longest = 40;
    return word.size() <= longest
        && (word.contains(QChar::Nbsp) || std::ranges::none_of(word, [](QChar sign) { return sign.isLetter(); }));
}

// Shares `spare` equally among the widths that are short of their need, and returns what is left.
double growTowards(std::vector<double> &widths, const std::vector<double> &needs, double spare)
{
    std::vector<std::size_t> order(widths.size());
    std::iota(order.begin(), order.end(), 0);
    const auto lack = [&](std::size_t column) { return needs[column] - widths[column]; };
    std::sort(order.begin(), order.end(), [&](std::size_t a, std::size_t b) { return lack(a) < lack(b); });
    auto waiting = static_cast<double>(order.size());
    for (const std::size_t column : order) {
        const double share = std::min(lack(column), spare / waiting--);
        widths[column] += share;
        spare -= share;
    }
    return spare;
}

} // namespace

TableLayout::TableLayout(TextTable table, double width, int textSize)
    : m_table(std::move(table))
    , m_plain(textSize)
    , m_bold(textSize, true)
    , m_width(width)
    , m_padding(textSize < 8 ? textSize * (m_table.isRuled ? 0.5 : 0.33) : textSize * 0.65)
    , m_leading(textSize < 7 ? 0.6 : textSize * 0.32)
{
    shareOut(width);
    QStringList titles;
    for (const TextTable::Column &column : m_table.columns)
        titles.append(column.title);
    if (!titles.join(QString()).isEmpty())
        m_titles = wrap(titles, m_bold);
    for (const TextTable::Row &row : m_table.rows)
        m_rows.push_back(row.heading ? Lines{{}, m_bold.lineHeight() + m_leading} : wrap(row.cells, m_plain));
}

void TableLayout::shareOut(double width)
{
    // What each column needs so that its numbers, most cells, all cells, and then its title too stay on one line.
    std::array<std::vector<double>, 4> needs;
    for (const TextTable::Column &column : m_table.columns) {
        double word = 0;
        for (const QString &part : column.title.split(u' '))
            word = std::max(word, m_bold.width(part));
        std::vector<double> cells{0};
        for (const TextTable::Row &row : m_table.rows) {
            if (row.heading)
                continue;
            const QString cell = row.cells.value(std::ssize(needs[0]));
            cells.push_back(m_plain.width(cell));
            for (const QString &part : cells.back() > word ? cell.split(u' ') : QStringList()) {
                if (holdsFigures(part))
                    word = std::max(word, m_plain.width(part));
            }
        }
        std::sort(cells.begin(), cells.end());
        const double most = column.alignment == Qt::AlignLeft ? cells[cells.size() * 3 / 4] : cells.back();
        const double padding = 2 * m_padding + 0.1;
        needs[0].push_back(word + padding);
        needs[1].push_back(std::max(word, most) + padding);
        needs[2].push_back(std::max(word, cells.back()) + padding);
        needs[3].push_back(std::max(m_bold.width(column.title), cells.back()) + padding);
    }
    m_cramped = std::accumulate(needs[0].begin(), needs[0].end(), 0.0) > width;
    // Where titles must wrap in any case, the room serves better between the columns.
    if (std::accumulate(needs[3].begin(), needs[3].end(), 0.0) > width)
        needs[3] = needs[2];
    m_widths.assign(m_table.columns.size(), 0);
    for (const std::vector<double> &need : needs)
        width = growTowards(m_widths, need, width);
    // The first column numbers or names the rows, and gains nothing from more room.
    for (std::size_t column = 1; column < m_widths.size(); ++column)
        m_widths[column] += width / static_cast<double>(m_widths.size() - 1);
}

TableLayout::Lines TableLayout::wrap(const QStringList &cells, const Lettering &lettering) const
{
    Lines lines;
    for (const QString &cell : cells) {
        const double room = m_widths[lines.cells.size()] - 2 * m_padding;
        lines.cells.push_back(cell.contains(u'\t') ? QStringList{cell}
                                                   : lettering.wrapped(cell, room, mostLinesInCell));
        const double height = lettering.lineHeight() * static_cast<double>(lines.cells.back().size());
        lines.height = std::max(lines.height, height + m_leading);
    }
    return lines;
}

std::optional<std::size_t> TableLayout::headingOver(std::size_t first) const
{
    if (first >= m_rows.size() || m_table.rows[first].heading)
        return std::nullopt;
    while (first-- > 0) {
        if (m_table.rows[first].heading)
            return first;
    }
    return std::nullopt;
}

double TableLayout::headHeight(std::size_t first) const
{
    const std::optional<std::size_t> heading = headingOver(first);
    return m_titles.height + (heading ? m_rows[*heading].height : 0);
}

double TableLayout::height(std::size_t first, std::size_t end) const
{
    double total = headHeight(first);
    for (std::size_t row = first; row < end; ++row)
        total += m_rows[row].height;
    return total;
}

std::size_t TableLayout::endOfFitting(std::size_t first, double room) const
{
    std::size_t end = first;
    for (room -= headHeight(first); end < m_rows.size() && m_rows[end].height <= room + 1e-6; ++end)
        room -= m_rows[end].height;
    return end > first && end < m_rows.size() && m_table.rows[end - 1].heading ? end - 1 : end;
}

void TableLayout::paintCells(QPainter &painter, QPointF topLeft, const Lines &lines, const Lettering &lettering) const
{
    painter.setPen(Qt::black);
    for (std::size_t column = 0; column < lines.cells.size(); ++column) {
        const QRectF box(topLeft + QPointF(m_padding, m_leading / 2), QSizeF(m_widths[column] - 2 * m_padding, 0));
        const QStringList halves = lines.cells[column].value(0).split(u'\t');
        if (halves.size() == 2) {
            lettering.draw(painter, box.adjusted(0, 0, -box.width() / 2, 0), halves.mid(0, 1), Qt::AlignRight);
            lettering.draw(painter, box, halves.mid(1), Qt::AlignRight);
        } else {
            lettering.draw(painter, box, lines.cells[column], m_table.columns[column].alignment);
        }
        topLeft.rx() += m_widths[column];
    }
}

void TableLayout::paint(QPainter &painter, QPointF topLeft, std::size_t first, std::size_t end) const
{
    const auto ruleOff = [&](double height, QColor colour, double weight) {
        topLeft.ry() += height;
        painter.setPen(QPen(colour, weight, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(topLeft, topLeft + QPointF(m_width, 0));
    };
    paintCells(painter, topLeft, m_titles, m_bold);
    ruleOff(m_titles.height, Qt::black, 0.6);
    std::vector<std::size_t> shown(end - first);
    std::iota(shown.begin(), shown.end(), first);
    if (const std::optional<std::size_t> heading = headingOver(first))
        shown.insert(shown.begin(), *heading);
    for (const std::size_t index : shown) {
        const TextTable::Row &row = m_table.rows[index];
        const QRectF box(topLeft + QPointF(0, 0.3), QSizeF(m_width, m_rows[index].height - 0.3));
        if (row.swatch.isValid())
            painter.fillRect(QRectF(box.topLeft(), QSizeF(m_widths.front(), box.height())), row.swatch);
        if (row.heading) {
            painter.fillRect(box, QColor(0xEAEAEA));
            painter.setPen(Qt::black);
            m_bold.draw(painter, box.adjusted(m_padding, 0, 0, 0),
                        m_bold.elided(row.cells.front(), m_width - m_padding));
        }
        painter.setPen(QPen(QColor(0xB0B0B0), 0.3));
        double x = box.left();
        for (std::size_t column = 0; m_table.isRuled && !row.heading && column + 1 < m_widths.size(); ++column) {
            x += m_widths[column];
            painter.drawLine(QLineF(x, box.top(), x, box.bottom()));
        }
        paintCells(painter, topLeft, m_rows[index], m_plain);
        ruleOff(m_rows[index].height, QColor(0xB0B0B0), 0.3);
    }
}

} // namespace glassplan
