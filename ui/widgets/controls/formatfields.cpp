#include "formatfields.h"

#include "typedvalues.h"
#include "wording.h"

#include <QComboBox>
#include <QLineEdit>
#include <QSettings>

namespace glassplan {

double diagonalIn(const QLineEdit *field)
{
    return readField(field, [&] { return checkedDiagonal(parseTypedLength(field->text().toStdString(), Unit::Inch)); });
}

FormatFields::FormatFields(Unit unit)
    : unit(unit)
    , aspect(new QComboBox)
    , border(new QLineEdit)
{
    aspect->setEditable(true);
    aspect->setCompleter(nullptr); // It would take the Enter that is meant for OK.
    aspect->addItems({"16:9", "16:10", "21:9", "32:9", "3:2", "4:3", "5:4", "19.5:9", "20:9"});
    aspect->setAccessibleName(tr("Aspect ratio"));
    const qint64 last = QSettings().value("border", qint64(Format().border.nanometres())).toLongLong();
    border->setText(lengthText(Length::fromNanometres(last), unit));
    border->setAccessibleName(tr("Border (%1)").arg(unitText(unit)));
}

Format FormatFields::format() const
{
    const auto [width, height] = readField(aspect, [this] {
        return parseAspect(aspect->currentText().normalized(QString::NormalizationForm_KC).toStdString());
    });
    return {width, height,
            readField(border, [this] { return checkedBorder(parseTypedLength(border->text().toStdString(), unit)); })};
}

void FormatFields::rememberBorder() const
{
    QSettings().setValue("border", qint64(format().border.nanometres()));
}

} // namespace glassplan
