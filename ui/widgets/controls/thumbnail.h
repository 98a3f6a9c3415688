#pragma once

#include "plan.h"

#include <QIcon>

namespace glassplan {

// Its colours stay true in a selected row.
QIcon thumbnailOf(const Job &job, const Pattern &pattern, std::optional<Length> remnant, QSize size, double pixelRatio);

} // namespace glassplan
