#include "printing.h"

#include <QMessageBox>
#include <QPageSetupDialog>
#include <QPrintDialog>
#include <QPrintEngine>
#include <QPrintPreviewDialog>
#include <QPrinter>
#include <QSettings>

namespace glassplan {

namespace {

// This property lists names and values in turn. It has no public name, but qcups_p.h calls it PPK_CupsOptions.
constexpr auto cupsOptionsKey = QPrintEngine::PrintEnginePropertyKey(0xfe00);

QPageLayout rememberedLayout()
{
    const QSettings settings;
    const QPageSize paper(settings.value("page/points").toSize());
    const QRectF margins = settings.value("page/margins").toRectF();
    const QPageLayout layout(
        paper, settings.value("page/landscape").toBool() ? QPageLayout::Landscape : QPageLayout::Portrait,
        QMarginsF(margins.x(), margins.y(), margins.width(), margins.height()), QPageLayout::Millimeter);
    return layout.isValid() && layout.paintRect().isValid() ? layout : defaultPageLayout();
}

} // namespace

void prepareToPaint(QPrinter &printer)
{
    // Qt's engine for Windows reports the vertical resolution for both axes, and stretches to the horizontal one only
    // once a resolution is set. Choosing a printer undoes that.
    printer.setResolution(printer.resolution());

    // Qt's dialog hands a page range both to us and to CUPS, which would pick from the pages that we picked.
    QStringList options = printer.printEngine()->property(cupsOptionsKey).toStringList();
    if (const qsizetype at = options.indexOf("page-ranges"); at >= 0) {
        options.remove(at, 2);
        printer.printEngine()->setProperty(cupsOptionsKey, options);
    }
}

Printing::Printing(QWidget *parent)
    : m_parent(parent)
    , m_layout(rememberedLayout())
{
}

Printing::~Printing() = default;

// The printer is made only when it is needed, since finding the printers can take seconds.
QPrinter &Printing::printer()
{
    if (!m_printer) {
        m_printer = std::make_unique<QPrinter>(QPrinter::HighResolution);
        m_printer->setPageLayout(m_layout);
    }
    return *m_printer;
}

void Printing::keepLayout()
{
    const QPageLayout chosen = printer().pageLayout();
    const QMarginsF margins = chosen.margins(QPageLayout::Millimeter);
    // The printer's own limits are left out, since they mean nothing to a PDF.
    m_layout = QPageLayout(chosen.pageSize(), chosen.orientation(), margins, QPageLayout::Millimeter);
    QSettings settings;
    settings.setValue("page/points", chosen.pageSize().sizePoints());
    settings.setValue("page/landscape", chosen.orientation() == QPageLayout::Landscape);
    settings.setValue("page/margins", QRectF(margins.left(), margins.top(), margins.right(), margins.bottom()));
}

void Printing::setUpPage()
{
    if (QPageSetupDialog(&printer(), m_parent).exec() == QDialog::Accepted)
        keepLayout();
}

void Printing::preview(const Report &report)
{
    // The range of the last print would hide pages.
    printer().setPageRanges({});
    printer().setPrintRange(QPrinter::AllPages);
    QPrintPreviewDialog dialog(&printer(), m_parent);
    dialog.resize(m_parent->window()->size().expandedTo({700, 500}));
    QObject::connect(&dialog, &QPrintPreviewDialog::paintRequested, &dialog,
                     [&](QPrinter *target) { paint(report, *target); });
    dialog.exec();
    keepLayout();
}

void Printing::print(const Report &report)
{
    printer().setDocName(report.title);
    if (QPrintDialog(&printer(), m_parent).exec() != QDialog::Accepted)
        return;
    keepLayout();
    paint(report, printer());
}

void Printing::paint(const Report &report, QPrinter &printer)
{
    prepareToPaint(printer);
    if (!paintReport(report, printer)) {
        QMessageBox::warning(m_parent, tr("Print"),
                             tr("The pages could not be printed. Check the printer, the paper and its margins."));
    }
}

} // namespace glassplan
