#pragma once

#include "lettering.h"

#include <QColor>

#include <optional>
#include <vector>

namespace glassplan {

struct TextTable
{
    struct Column
    {
        QString title;
        Qt::Alignment alignment = Qt::AlignLeft;
    };

    struct Row
    {
        QStringList cells;
        QColor swatch = {}; // It is painted behind the first cell.
        bool heading = false; // It is one bold cell across the table, and is kept with the next row.
    };

    std::vector<Column> columns;
    std::vector<Row> rows = {};
    bool isRuled = false; // A line parts its columns, for where they may stand close.

    void add(QStringList cells, QColor swatch = {}) { rows.push_back({std::move(cells), swatch}); }
    void addHeading(const QString &text) { rows.push_back({{text}, {}, true}); }
};

// A table measured for a width. Text wraps, and the widest columns give way first. A cell with a tab
// in it holds two figures side by side.
class TableLayout
{
public:
    TableLayout(TextTable table, double width, int textSize);

    std::size_t rowCount() const { return m_rows.size(); }
    // Whether it is so narrow that a number may be split between lines.
    bool isCramped() const { return m_cramped; }
    // The height of the titles and the rows from `first` up to `end`.
    double height(std::size_t first, std::size_t end) const;
    // The end of the rows from `first` on that fit the height whole.
    std::size_t endOfFitting(std::size_t first, double room) const;
    void paint(QPainter &painter, QPointF topLeft, std::size_t first, std::size_t end) const;

private:
    struct Lines
    {
        std::vector<QStringList> cells;
        double height = 0;
    };

    void shareOut(double width);
    // The heading that is repeated where the table goes on with this row.
    std::optional<std::size_t> headingOver(std::size_t first) const;
    double headHeight(std::size_t first) const;
    Lines wrap(const QStringList &cells, const Lettering &lettering) const;
    void paintCells(QPainter &painter, QPointF topLeft, const Lines &lines, const Lettering &lettering) const;

    TextTable m_table;
    Lettering m_plain;
    Lettering m_bold;
    double m_width;
    double m_padding; // Each side of a cell has this much.
    double m_leading; // This is the space between rows.
    std::vector<double> m_widths;
    bool m_cramped = false;
    Lines m_titles;
    std::vector<Lines> m_rows;
};

} // namespace glassplan
