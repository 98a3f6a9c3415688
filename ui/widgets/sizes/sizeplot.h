#pragma once

#include "sizecurve.h"

#include <QWidget>

class QCustomPlot;

namespace glassplan {

// Panels on a substrate, or glass for each panel, against the diagonal, with the order's products marked by their keys.
class SizePlot : public QWidget
{
    Q_OBJECT

public:
    enum class Quantity { Panels, GlassPerPanel };

    explicit SizePlot(Quantity quantity);

    void setCurves(const std::vector<SizeCurve> &curves);

protected:
    bool event(QEvent *event) override;

private:
    double valueOf(const SizeYield &size, const Substrate &substrate) const;
    void addProducts(const SizeCurve &curve, const QColor &colour);

    Quantity m_quantity;
    QCustomPlot *m_plot;
    std::vector<SizeCurve> m_curves;
};

} // namespace glassplan
