#include "cutkernel.h"

#include <cstring>

namespace glassplan {

namespace {

// Lanes in registers of `Bytes`. Everything is inlined into a caller that names the instruction set.
template<typename Value, std::size_t Bytes>
struct Registers
{
    using Vector [[gnu::vector_size(Bytes)]] = Value;
    static constexpr std::size_t width = Bytes / sizeof(Value);
    static constexpr std::size_t count = Lanes<Value>::count / width;

    [[gnu::always_inline]] static void load(Vector &into, const Lanes<Value> &lanes, std::size_t index)
    {
        std::memcpy(&into, &lanes.at[index * width], Bytes);
    }

    [[gnu::always_inline]] static void bestCut(const Lanes<Value> *line, std::span<const std::uint16_t> parts,
                                               const std::uint16_t *remainders, const Lanes<Value> &start,
                                               Lanes<Value> &result)
    {
        Vector best[count];
#pragma GCC unroll 8
        for (std::size_t index = 0; index < count; ++index)
            load(best[index], start, index);
        for (const std::uint16_t part : parts) {
            const Lanes<Value> &shorter = line[part];
            const Lanes<Value> &longer = line[remainders[part]];
#pragma GCC unroll 8
            for (std::size_t index = 0; index < count; ++index) {
                Vector a;
                Vector b;
                load(a, shorter, index);
                load(b, longer, index);
                const Vector sum = a + b;
                const Vector old = best[index];
                best[index] = sum > old ? sum : old;
            }
        }
#pragma GCC unroll 8
        for (std::size_t index = 0; index < count; ++index)
            std::memcpy(&result.at[index * width], &best[index], Bytes);
    }

    [[gnu::always_inline]] static void cut(Lanes<Value> *line, const CutParts &parts, const Remainders &remainders,
                                           std::size_t first, std::size_t end)
    {
        std::size_t usable = 0;
        for (std::size_t point = first; point < end; ++point) {
            const std::span<const std::uint16_t> rest = remainders.of(point);
            while (usable < parts.size() && parts[usable] < rest.size())
                ++usable;
            bestCut(line, {parts.data(), usable}, rest.data(), line[point - 1], line[point]);
        }
    }

    [[gnu::always_inline]] static void close(Lanes<Value> *line, CutParts &parts, const Remainders &remainders,
                                             std::size_t size)
    {
        std::size_t usable = 0;
        for (std::size_t point = 1; point < size; ++point) {
            const std::span<const std::uint16_t> rest = remainders.of(point);
            while (usable < parts.size() && parts[usable] < rest.size())
                ++usable;
            Lanes<Value> byCuts;
            bestCut(line, {parts.data(), usable}, rest.data(), line[point - 1], byCuts);
            Value differs = 0;
            for (std::size_t lane = 0; lane < Lanes<Value>::count; ++lane) {
                const Value value = std::max(line[point].at[lane], byCuts.at[lane]);
                differs |= value ^ byCuts.at[lane];
                line[point].at[lane] = value;
            }
            if (differs != 0)
                parts.push_back(static_cast<std::uint16_t>(point));
        }
    }
};

template<typename Value, typename... Arguments>
void cutPortable(Arguments... arguments)
{
    Registers<Value, 16>::cut(arguments...);
}

template<typename Value, typename... Arguments>
void closePortable(Arguments... arguments)
{
    Registers<Value, 16>::close(arguments...);
}

#ifdef __x86_64__
template<typename Value, typename... Arguments>
[[gnu::target("avx2")]] void cutAvx2(Arguments... arguments)
{
    Registers<Value, 32>::cut(arguments...);
}

template<typename Value, typename... Arguments>
[[gnu::target("avx2")]] void closeAvx2(Arguments... arguments)
{
    Registers<Value, 32>::close(arguments...);
}

template<typename Value, typename... Arguments>
[[gnu::target("avx512f")]] void cutAvx512(Arguments... arguments)
{
    Registers<Value, 64>::cut(arguments...);
}

template<typename Value, typename... Arguments>
[[gnu::target("avx512f")]] void closeAvx512(Arguments... arguments)
{
    Registers<Value, 64>::close(arguments...);
}
#endif

} // namespace

const std::vector<Kernel> &availableKernels()
{
    static const std::vector<Kernel> kernels = [] {
        std::vector<Kernel> found{Kernel::Portable};
#ifdef __x86_64__
        if (__builtin_cpu_supports("avx2"))
            found.push_back(Kernel::Avx2);
        if (__builtin_cpu_supports("avx512f"))
            found.push_back(Kernel::Avx512);
#endif
        return found;
    }();
    return kernels;
}

template<typename Value>
CutKernel<Value> cutKernel([[maybe_unused]] Kernel kernel)
{
#ifdef __x86_64__
    if (kernel == Kernel::Avx512)
        return {cutAvx512<Value>, closeAvx512<Value>};
    if (kernel == Kernel::Avx2)
        return {cutAvx2<Value>, closeAvx2<Value>};
#endif
    return {cutPortable<Value>, closePortable<Value>};
}

template CutKernel<std::int32_t> cutKernel(Kernel);
template CutKernel<std::int64_t> cutKernel(Kernel);

} // namespace glassplan
