#include "rangetext.h"

#include <QRect>
#include <QRegularExpression>

namespace glassplan {

namespace {

QString pastable(CopiedCell cell)
{
    QString &text = cell.text;
    if (!cell.isName)
        text.replace(u'−', u'-').replace(QChar::Nbsp, u' ');
    // A spreadsheet would run what starts like a formula. The space keeps it text, and pasting here trims it.
    static const QRegularExpression number(QStringLiteral(R"(^[+-][\d,.]+%?\z)"));
    if (!text.isEmpty() && QStringView(u"=+-@").contains(text.front())
        && (cell.isName || !number.match(text).hasMatch()))
        text.prepend(' ');
    if (text.startsWith('"') || text.contains('\t') || text.contains('\n'))
        text = '"' + text.replace('"', "\"\"") + '"';
    return text;
}

} // namespace

QString rangeText(const QModelIndexList &cells, Headers headers,
                  const std::function<CopiedCell(const QModelIndex &)> &cellAt)
{
    QRect range;
    for (const QModelIndex &cell : cells)
        range |= QRect(cell.column(), cell.row(), 1, 1);
    QString text;
    for (int row = range.top() - (headers == Headers::With ? 1 : 0); row <= range.bottom() && !cells.isEmpty(); ++row) {
        for (int column = range.left(); column <= range.right(); ++column) {
            const QModelIndex &any = cells.first();
            text += pastable(
                row < range.top()
                    ? CopiedCell{any.model()->headerData(column, Qt::Horizontal).toString().simplified(), true}
                    : cellAt(any.sibling(row, column)));
            text += column < range.right() ? '\t' : '\n';
        }
    }
    return text;
}

} // namespace glassplan
