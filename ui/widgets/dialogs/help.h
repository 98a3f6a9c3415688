#pragma once

class QWidget;

namespace glassplan {

// The version, and the third-party licences.
void showAbout(QWidget *parent);
// The keys of the tables, which no menu shows.
void showKeys(QWidget *parent);

} // namespace glassplan
