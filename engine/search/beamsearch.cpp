#include "beamsearch.h"

#include <cmath>
#include <unordered_set>

namespace glassplan {

namespace {

// Before equal ways are sorted out, so many are kept for each place in the beam.
constexpr std::size_t childrenForEachPlace = 3;
constexpr std::int64_t workOfPiece = 9, workOfChild = 60, workOfWay = 100;

// A panel lying one way. Its length is along the strips.
struct Piece : Oriented
{
    Coord length = 0;
    Coord height = 0;
    double area = 0;
    std::uint64_t key = 0;
};

// Where the next panel goes. A strip is as high as its first stack, and a stack as long as its first panel.
struct Front
{
    std::size_t sheet = 0;
    Coord stripBottom = 0;
    Coord stripTop = 0;
    Coord stackLeft = 0;
    Coord stackRight = 0;
    Coord stackTop = 0;
};

struct Way
{
    double guide = 0;
    Front front = {};
    double filled = 0;
    std::uint64_t panelsKey = 0;
    std::uint32_t parent = 0;
    std::uint32_t piece = 0;

    std::uint64_t key() const
    {
        std::uint64_t key = panelsKey + front.sheet;
        for (const Coord place : {front.stripBottom, front.stripTop, front.stackLeft, front.stackRight, front.stackTop})
            key = Random(key).next() + static_cast<std::uint64_t>(place);
        return key;
    }
};

class BeamSearch
{
public:
    BeamSearch(const Instance &instance, const PackingTask &task, const Beam &beam)
        : m_instance(instance)
        , m_beam(beam)
        , m_sizes(task.items.size())
    {
        const bool isAlongX = beam.strips == Axis::X;
        double before = 0;
        for (const Layout &layout : task.layouts) {
            const Instance::Substrate &glass = instance.substrates[layout.substrate];
            m_sheets.push_back({layout.substrate, isAlongX ? glass.width : glass.height,
                                isAlongX ? glass.height : glass.width, before});
            before += glass.area();
        }
        m_mostWaste = before * (1 + 1e-12);
        for (std::size_t panel = 0; panel < m_sizes; ++panel) {
            const Instance::Panel &size = instance.panels[panel];
            m_wanted.push_back(static_cast<std::uint16_t>(std::ceil(task.items[panel].amount)));
            m_panels += m_wanted.back();
            m_mostWaste -= m_wanted.back() * size.area();
            for (const bool rotated : {false, true}) {
                if (m_wanted.back() > 0 && (size.rotate || !rotated))
                    m_pieces.push_back({{panel, rotated},
                                        size.widthWhen(rotated == isAlongX),
                                        size.heightWhen(rotated == isAlongX),
                                        size.area(),
                                        Random(panel).next()});
            }
        }
    }

    Packing run(const Deadline &deadline)
    {
        m_ways = {Way()};
        while (m_history.size() < m_panels && !m_ways.empty() && !deadline.passed()) {
            m_children.clear();
            m_worstGuide = std::numeric_limits<double>::infinity();
            for (std::size_t way = 0; way < m_ways.size(); ++way)
                extend(way);
            advance();
        }
        const bool isComplete = m_history.size() == m_panels && !m_ways.empty();
        return {isComplete ? layouts() : std::vector<Layout>(), isComplete, m_work};
    }

private:
    struct Sheet
    {
        std::size_t substrate;
        Coord length;
        Coord height;
        double areaBefore;
    };

    struct Step
    {
        std::uint32_t parent;
        std::uint32_t piece;
        std::size_t sheet;
        Coord left;
        Coord bottom;
    };

    enum class Move : std::uint8_t { OnStack, NewStack, NewStrip, NewSheet };

    std::optional<Front> frontAfter(Front front, const Piece &piece, Move move) const
    {
        if (move == Move::NewSheet)
            front = {front.sheet + 1};
        if (move >= Move::NewStrip)
            front = {front.sheet, front.stripTop, front.stripTop};
        if (move >= Move::NewStack)
            front = {
                front.sheet,      front.stripBottom, front.stripTop, front.stackRight, front.stackRight + piece.length,
                front.stripBottom};
        else if (piece.length > front.stackRight - front.stackLeft || m_instance.rules.cuts == Cuts::TwoStage)
            return std::nullopt;
        front.stackTop += piece.height;
        if (front.stackLeft == 0)
            front.stripTop = front.stackTop;
        if (front.stackTop > front.stripTop || front.sheet == m_sheets.size())
            return std::nullopt;
        const Sheet &sheet = m_sheets[front.sheet];
        const bool fits = front.stackRight <= sheet.length && front.stripTop <= sheet.height
            && m_instance.panels[piece.panel].mayBeOn(sheet.substrate);
        return fits ? std::optional(front) : std::nullopt;
    }

    double areaBehind(const Front &front) const
    {
        const auto times = [](Coord a, Coord b) { return static_cast<double>(a) * static_cast<double>(b); };
        const Sheet &sheet = m_sheets[front.sheet];
        return sheet.areaBefore + times(front.stripBottom, sheet.length)
            + times(front.stackLeft, front.stripTop - front.stripBottom)
            + times(front.stackRight - front.stackLeft, front.stackTop - front.stripBottom);
    }

    // A strip or a substrate is left only when no panel fits on it any more.
    void extend(std::size_t index)
    {
        const std::span<const std::uint16_t> wanted(&m_wanted[index * m_sizes], m_sizes);
        const auto offerAll = [&]<Move move>() {
            bool fits = false;
            for (std::uint32_t piece = 0; piece < m_pieces.size(); ++piece) {
                if (wanted[m_pieces[piece].panel] == 0)
                    continue;
                m_work += workOfPiece;
                if (const std::optional<Front> front = frontAfter(m_ways[index].front, m_pieces[piece], move)) {
                    fits = true;
                    offer(index, piece, *front);
                }
            }
            return fits;
        };
        offerAll.operator()<Move::OnStack>();
        if (!offerAll.operator()<Move::NewStack>() && !offerAll.operator()<Move::NewStrip>())
            offerAll.operator()<Move::NewSheet>();
    }

    void offer(std::size_t parent, std::uint32_t piece, const Front &front)
    {
        const double filled = m_ways[parent].filled + m_pieces[piece].area;
        const double waste = areaBehind(front) - filled;
        const double guide = (waste / filled + m_beam.leastWaste) / filled;
        if (waste > m_mostWaste || guide >= m_worstGuide)
            return;
        m_children.push_back({guide, front, filled, m_ways[parent].panelsKey + m_pieces[piece].key,
                              static_cast<std::uint32_t>(parent), piece});
        m_work += workOfChild;
        if (const std::size_t kept = childrenForEachPlace * m_beam.width; m_children.size() == 2 * kept) {
            std::ranges::nth_element(m_children, m_children.begin() + std::ptrdiff_t(kept), {}, rankOf);
            m_worstGuide = m_children[kept].guide;
            m_children.resize(kept);
        }
    }

    static std::tuple<double, std::uint32_t, std::uint32_t, Coord> rankOf(const Way &way)
    {
        return {way.guide, way.parent, way.piece, way.front.stackLeft};
    }

    void advance()
    {
        std::ranges::sort(m_children, {}, rankOf);
        std::unordered_set<std::uint64_t> seen;
        std::vector<std::uint16_t> wanted;
        std::vector<Step> &steps = m_history.emplace_back();
        m_ways.clear();
        for (const Way &child : m_children) {
            if (m_ways.size() == m_beam.width || !seen.insert(child.key()).second)
                continue;
            m_ways.push_back(child);
            const Piece &piece = m_pieces[child.piece];
            wanted.insert(wanted.end(), &m_wanted[child.parent * m_sizes], &m_wanted[child.parent * m_sizes] + m_sizes);
            --wanted[wanted.size() - m_sizes + piece.panel];
            steps.push_back({child.parent, child.piece, child.front.sheet, child.front.stackLeft,
                             child.front.stackTop - piece.height});
        }
        m_wanted = std::move(wanted);
        m_work += workOfWay * std::ssize(m_children);
    }

    std::vector<Layout> layouts() const
    {
        std::vector<Layout> layouts;
        for (const Sheet &sheet : m_sheets)
            layouts.push_back({sheet.substrate, {}});
        std::size_t way = 0;
        for (auto steps = m_history.rbegin(); steps != m_history.rend(); ++steps) {
            const Step &step = (*steps)[way];
            const Piece &piece = m_pieces[step.piece];
            const bool isAlongX = m_beam.strips == Axis::X;
            layouts[step.sheet].slots.push_back(
                {piece.panel, isAlongX ? step.left : step.bottom, isAlongX ? step.bottom : step.left, piece.rotated});
            way = step.parent;
        }
        return layouts;
    }

    const Instance &m_instance;
    Beam m_beam;
    std::size_t m_sizes;
    std::vector<Sheet> m_sheets;
    std::vector<Piece> m_pieces;
    std::size_t m_panels = 0;
    double m_mostWaste = 0;
    std::vector<Way> m_ways;
    std::vector<std::uint16_t> m_wanted; // It has the sizes of each way in turn.
    std::vector<Way> m_children;
    double m_worstGuide = 0;
    std::vector<std::vector<Step>> m_history;
    std::int64_t m_work = 0;
};

} // namespace

Packing packByBeam(const Instance &instance, const PackingTask &task, const Beam &beam, const Deadline &deadline)
{
    return BeamSearch(instance, task, beam).run(deadline);
}

} // namespace glassplan
