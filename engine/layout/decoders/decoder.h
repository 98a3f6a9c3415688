#pragma once

#include "instance.h"

#include <memory>

namespace glassplan {

// A panel's index. The index after the last panel is an empty gene.
using Gene = std::uint16_t;

enum class Procedure { CornerSpace, BottomLeft, BestFit };

// Turns a chromosome into one substrate's layout, gene by gene. It skips a gene that finds no room,
// or that the order or the pattern rules do not allow. The rule on cuts is left to
// the caller. A decoder serves one thread and reuses its memory.
class Decoder
{
public:
    virtual ~Decoder() = default;

    // The slots last until the next call.
    virtual std::span<const Slot> decode(std::span<const Gene> genes) = 0;
    // True if the last layout is guillotine by the way that it was made.
    virtual bool knownGuillotine() const { return false; }
};

// The instance must outlive the decoder.
std::unique_ptr<Decoder> makeDecoder(Procedure procedure, const Instance &instance, std::size_t substrate);

} // namespace glassplan
