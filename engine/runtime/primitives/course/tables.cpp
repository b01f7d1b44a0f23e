#include "runtime/primitives/course/tables.hpp"

namespace ribcage {

std::span<const PrimitiveTable> courseTables() {
  using namespace course;
  static const PrimitiveTable kTables[] = {
      arithmeticTable(), realFunctionTable(), listTable(),   characterTable(), stringTable(),
      containerTable(),  recordTable(),       outputTable(), controlTable(),   hashTableTable(),
      structTable(),     procedureTable(),    portTable(),   patternTable()};
  return kTables;
}

}  // namespace ribcage
