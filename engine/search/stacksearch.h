#pragma once

#include "deadline.h"
#include "freerectangles.h"
#include "random.h"
#include "stack.h"

// Looks for a way to place all the pieces of a stack, with free cuts. The pieces go in turn to the
// lowest free place. Simulated annealing changes their order, their preferred orientation and the
// side that they keep to, so as to lessen the area of those left out.

namespace glassplan {

class alignas(128) StackSearch
{
public:
    // The instance must outlive the search.
    StackSearch(const Instance &instance, const Stack &stack, Random random);

    // Goes on from where the last call ended, for so many changes.
    std::optional<std::vector<Slot>> fit(Coord length, std::int64_t tries, const Deadline &deadline);

private:
    struct Piece
    {
        std::size_t panel = 0;
        bool rotated = false;
        bool keepsRight = false;
    };

    void change(std::vector<Piece> &pieces);
    double areaLeftOut(const std::vector<Piece> &pieces, Coord length, double giveUpAt);
    bool place(const Piece &piece, bool rotated);

    const Instance *m_instance;
    Random m_random;
    FreeRectangles m_free;
    std::vector<Piece> m_pieces;
    std::vector<Slot> m_slots;
    double m_meanArea = 0;
};

} // namespace glassplan
