#include "cutmarks.h"

#include "lettering.h"
#include "spatialhash.h"

#include <QPainter>

namespace glassplan {

namespace {

constexpr QRgb cutColour = 0x7A1010;
constexpr QRgb highlightColour = 0x0040E0;

// A number keeps its distance from the others and from the labels, and gives up these in turn.
enum class Room { Ample, Tight, OverLabels };

class NumberPlacer
{
public:
    NumberPlacer(const std::vector<PlacedLabel> &labels, int textSize)
        : m_height(textSize * 1.45)
        , m_digit(Lettering(textSize, true).width("0"))
        , m_labels(textSize * 4.0)
        , m_taken(textSize * 4.0)
    {
        for (const PlacedLabel &label : labels)
            m_labels.add(label.box);
    }

    std::vector<CutNumber> take() { return std::move(m_numbers); }

    bool mark(const ShownStep &step, const QLineF &cut, Room room)
    {
        const QString text = QString::number(step.number);
        QRectF box(0, 0, std::max(m_height, m_digit * static_cast<double>(text.size()) + m_height * 0.35), m_height);
        const double apart = room == Room::Ample ? m_height : 0;
        // The ends come last, since there it would be unclear which of the cuts that meet is meant.
        const double lead = std::min(0.5, m_height * 1.3 / cut.length());
        const double end = std::min(0.5, m_height * 0.55 / cut.length());
        for (const double along :
             {lead, 1 - lead, 0.5, 0.3, 0.7, 0.4, 0.6, 0.2, 0.8, 0.25, 0.75, 0.35, 0.65, 0.45, 0.55, end, 1 - end}) {
            box.moveCenter(cut.pointAt(along));
            if (along < end || along > 1 - end || m_taken.meets(box.adjusted(-apart, -apart, apart, apart))
                || (room < Room::OverLabels && m_labels.meets(box)))
                continue;
            m_taken.add(box);
            const bool vertical = cut.dx() == 0;
            const QPointF reach
                = vertical ? QPointF(0, m_height * 0.95) : QPointF(box.width() / 2 + m_height * 0.45, 0);
            const QRectF stub = QRectF(box.center() - reach, box.center() + reach);
            const QRectF whole = QRectF(cut.p1(), cut.p2()).normalized();
            m_numbers.push_back({text,
                                 box,
                                 {std::max(stub.left(), whole.left()), std::max(stub.top(), whole.top()),
                                  std::min(stub.right(), whole.right()), std::min(stub.bottom(), whole.bottom())},
                                 step.highlighted});
            return true;
        }
        return false;
    }

private:
    double m_height;
    double m_digit;
    SpatialHash m_labels;
    SpatialHash m_taken;
    std::vector<CutNumber> m_numbers;
};

} // namespace

void paintCutLines(QPainter &painter, const std::vector<ShownStep> &steps, double weight)
{
    for (const bool highlighted : {false, true}) {
        for (const ShownStep &step : steps) {
            if (step.highlighted != highlighted)
                continue;
            const double width = weight * (highlighted ? 4 : step.early ? 2 : 1);
            painter.setPen(QPen(QColor(highlighted ? highlightColour : cutColour), width, Qt::SolidLine, Qt::FlatCap));
            painter.drawLines(step.cuts.data(), static_cast<int>(step.cuts.size()));
        }
    }
}

std::vector<CutNumber> placeCutNumbers(const std::vector<ShownStep> &steps, const std::vector<PlacedLabel> &labels,
                                       QSizeF glass, int textSize)
{
    if (steps.empty())
        return {};
    // Beyond these, more numbers would only hide the drawing.
    constexpr std::size_t mostSteps = 200;
    constexpr std::size_t fewCuts = 6, fewSteps = 7;
    const bool crowded = steps.size() > mostSteps;
    NumberPlacer placer(labels, textSize);
    std::vector<std::pair<const ShownStep *, QLineF>> repeats;
    for (const bool highlighted : {true, false}) {
        for (const ShownStep &step : steps) {
            if (step.highlighted != highlighted || (crowded && !highlighted && !step.early))
                continue;
            auto marked = step.cuts.end();
            for (const Room room : {Room::Ample, Room::Tight, Room::OverLabels}) {
                if (marked == step.cuts.end())
                    marked = std::ranges::find_if(step.cuts,
                                                  [&](const QLineF &cut) { return placer.mark(step, cut, room); });
            }
            if (marked == step.cuts.end())
                continue;
            // The number is repeated on each cut of a small group and on the last of a large one, but
            // not on the far side of a gap.
            QPointF last = marked->p1();
            for (auto cut = marked + 1; cut != step.cuts.end(); ++cut) {
                if ((step.cuts.size() <= fewCuts || cut + 1 == step.cuts.end())
                    && (cut->p1() - last).manhattanLength() > textSize * 2) {
                    repeats.emplace_back(&step, *cut);
                    last = cut->p1();
                }
            }
        }
    }
    // On a small or busy drawing, only the chosen step has room for more than one number.
    const auto covered = static_cast<double>(steps.size()) * textSize * textSize * 2.5;
    for (const auto &[step, cut] : repeats) {
        if (step->highlighted || (steps.size() <= fewSteps && covered < glass.width() * glass.height() * 0.05))
            placer.mark(*step, cut, Room::Ample);
    }
    return placer.take();
}

void paintCutNumbers(QPainter &painter, const std::vector<CutNumber> &numbers, int textSize)
{
    const Lettering lettering(textSize, true);
    const auto colourOf
        = [](const CutNumber &number) { return QColor(number.highlighted ? highlightColour : cutColour); };
    for (const CutNumber &number : numbers) {
        painter.setPen(QPen(colourOf(number), textSize / 3.5, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(number.stub);
    }
    for (const CutNumber &number : numbers) {
        const double height = number.box.height();
        painter.setPen(QPen(colourOf(number), height / 16));
        painter.setBrush(number.highlighted ? colourOf(number) : QColor(Qt::white));
        painter.drawRoundedRect(number.box, height / 2, height / 2);
        if (number.highlighted)
            painter.setPen(Qt::white);
        lettering.draw(painter, number.box, number.text, Qt::AlignHCenter);
    }
}

} // namespace glassplan
