// CBC and CLP make and drop arrays of some 100 kB for every small model. The Windows heap hands such memory back to
// the system at once, and getting it again can cost more than the solving. So the engine keeps these blocks for reuse.
//
// A DLL goes on using the standard operator new, and its objects may be deleted here, or ours there. That rules out
// another allocator: every block must be malloc's.
#ifdef _WIN32

#include <malloc.h>

#include <array>
#include <atomic>
#include <bit>
#include <cstdlib>
#include <new>

namespace {

// The sizes that are kept are the powers of two between these.
constexpr std::size_t smallestKept = 1 << 13;
constexpr std::size_t largestKept = 1 << 20;

using Shelf = std::array<std::atomic<void *>, 64>;
constinit std::array<Shelf, std::bit_width(largestKept / smallestKept)> shelves{};

Shelf &shelfFor(std::size_t size)
{
    return shelves[static_cast<std::size_t>(std::countr_zero(size / smallestKept))];
}

} // namespace

// Inlined, it would make GCC warn of a delete that follows a malloc().
[[gnu::noinline]] void *operator new(std::size_t size)
{
    if (size > smallestKept / 2 && size <= largestKept) {
        size = std::bit_ceil(size);
        for (std::atomic<void *> &place : shelfFor(size)) {
            if (void *block = place.load() ? place.exchange(nullptr) : nullptr)
                return block;
        }
    }
    if (void *block = std::malloc(size > 0 ? size : 1))
        return block;
    throw std::bad_alloc();
}

void operator delete(void *block) noexcept
{
    const std::size_t size = block ? _msize(block) : 0;
    if (size >= smallestKept && size <= largestKept && std::has_single_bit(size)) {
        for (std::atomic<void *> &place : shelfFor(size)) {
            if (void *empty = nullptr; !place.load() && place.compare_exchange_strong(empty, block))
                return;
        }
    }
    std::free(block);
}

// Inlined, it would make GCC warn of a free() that follows a new.
[[gnu::noinline]] void operator delete(void *block, std::size_t size) noexcept
{
    if (size > smallestKept / 2)
        operator delete(block);
    else
        std::free(block);
}

void *operator new[](std::size_t size)
{
    return operator new(size);
}

void operator delete[](void *block) noexcept
{
    operator delete(block);
}

void operator delete[](void *block, std::size_t size) noexcept
{
    operator delete(block, size);
}

#endif
