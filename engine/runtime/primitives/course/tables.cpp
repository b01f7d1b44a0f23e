#include "runtime/primitive.hpp"

namespace ribcage {
namespace {

constexpr Primitive kControl[] = {
    {"apply", 2, kAnyNumber, nullptr, Inline::None, false, Control::Apply},
    {"call/cc", 1, 1, nullptr, Inline::None, true, Control::CallWithContinuation},
    {"eval", 1, 2, nullptr, Inline::None, true, Control::Eval},
};

constexpr PrimitiveTable kTables[] = {kControl};

}  // namespace

std::span<const PrimitiveTable> courseTables() { return kTables; }

}  // namespace ribcage
