// Stands in for the `scheme` language in engine-small.wasm.
#include "languages/scheme/course/course.hpp"
#include "runtime/primitive.hpp"

namespace ribcage {

void translateCourse(Program&, const Request&, Reading) {
  throw Diagnostic{ErrorKind::NotInLanguage,
                   "The small engine leaves out `scheme`, which needs engine.wasm."};
}

std::span<const PrimitiveTable> courseTables() { return {}; }

}  // namespace ribcage
