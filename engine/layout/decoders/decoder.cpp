#include "decoder.h"

#include "bestfit.h"
#include "bottomleft.h"
#include "cornerspace.h"

namespace glassplan {

std::unique_ptr<Decoder> makeDecoder(Procedure procedure, const Instance &instance, std::size_t substrate)
{
    if (procedure == Procedure::BottomLeft)
        return std::make_unique<BottomLeft>(instance, substrate);
    if (procedure == Procedure::BestFit)
        return std::make_unique<BestFit>(instance, substrate);
    return std::make_unique<CornerSpace>(instance, substrate);
}

} // namespace glassplan
