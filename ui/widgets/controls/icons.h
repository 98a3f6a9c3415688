#pragma once

#include <QIcon>

namespace glassplan {

// Loads resources/icons/NAME.svg. An icon that is all black takes the text colour.
QIcon iconNamed(const QString &name);

// The colour and the key letter of the order's `index`th size, as in the drawings.
QPixmap panelChip(std::size_t index);

} // namespace glassplan
