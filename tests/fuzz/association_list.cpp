// LEX's association list and the EOPL family's initial environment, read and then used.
#include "explain/session.hpp"
#include "fuzzing.hpp"

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  ribcage::fuzzing::Input input(data, size);
  ribcage::Request request;
  request.language = input.choose({"lex", "let"});
  request.source = request.language == "lex" ? "(OR (AND x y) (NOT z))" : "list(x, y, -(z, 1))";
  request.bindings = input.text();
  ribcage::fuzzing::readAndAnalyze(request);
  ribcage::Session session(request);
  session.finish();
  ribcage::fuzzing::requireText(session.result());
  ribcage::fuzzing::requireText(session.state(session.length()));
  return 0;
}
