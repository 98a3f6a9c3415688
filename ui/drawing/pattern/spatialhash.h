#pragma once

#include <QRectF>

#include <algorithm>
#include <cmath>
#include <unordered_map>
#include <vector>

namespace glassplan {

// Rectangles filed under the squares of a grid, so that thousands can be tested quickly.
class SpatialHash
{
public:
    explicit SpatialHash(double square)
        : m_square(square)
    {
    }

    void add(const QRectF &rect)
    {
        anySquare(rect, [&](std::int64_t square) {
            m_rects[square].push_back(rect);
            return false;
        });
    }

    bool meets(const QRectF &rect) const
    {
        return anySquare(rect, [&](std::int64_t square) {
            const auto found = m_rects.find(square);
            return found != m_rects.end()
                && std::ranges::any_of(found->second, [&](const QRectF &other) { return other.intersects(rect); });
        });
    }

private:
    template<typename Test>
    bool anySquare(const QRectF &rect, Test test) const
    {
        const auto index = [this](double at) { return static_cast<std::int64_t>(std::floor(at / m_square)); };
        for (std::int64_t x = index(rect.left()); x <= index(rect.right()); ++x) {
            for (std::int64_t y = index(rect.top()); y <= index(rect.bottom()); ++y) {
                if (test(x * 1'000'003 + y))
                    return true;
            }
        }
        return false;
    }

    double m_square;
    std::unordered_map<std::int64_t, std::vector<QRectF>> m_rects;
};

} // namespace glassplan
