#pragma once

#include "report.h"
#include "texttable.h"

namespace glassplan {

// Lays things out down the page, and starts a new page when the next one does not fit whole.
class PageFlow
{
public:
    explicit PageFlow(QSizeF size);

    QSizeF size() const { return m_size; }
    std::size_t pageCount() const { return m_pages.size(); }
    // What is left of the present page.
    QRectF rest() const;
    std::vector<Page> takePages() { return std::move(m_pages); }

    void newPage();
    // The text stands at the top of each page that starts from now on.
    void setContinuation(const QString &text) { m_continuation = text; }
    // The rest of this page flows to the right of `left`, from `top` down.
    void moveTo(double left, double top);

    void skip(double height) { m_top += height; }
    // Reserves the height, on a new page if need be.
    QRectF take(double height);
    void add(PaintCommand command) { m_pages.back().push_back(std::move(command)); }

    void text(const QString &text, int size, bool bold = false, int mostLines = 20);
    // Keeps room for the first rows of what follows.
    void heading(const QString &text, int size = 11);
    // With several columns, the rows run down one and then down the next. Fewer are used where
    // numbers would not fit.
    void table(const TextTable &table, int textSize = 8, int columns = 1);

private:
    QSizeF m_size;
    double m_left = 0;
    double m_top = 0;
    bool m_pageIsEmpty = true; // The continuation does not count.
    QString m_continuation;
    std::vector<Page> m_pages;
};

} // namespace glassplan
