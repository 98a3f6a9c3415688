#pragma once

class QWidget;

namespace glassplan {

// Shows the version, and the third-party licences.
void showAbout(QWidget *parent);
// Lists the keys of the tables, which no menu shows.
void showKeys(QWidget *parent);

} // namespace glassplan
