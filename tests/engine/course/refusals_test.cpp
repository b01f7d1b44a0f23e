#include <gtest/gtest.h>

#include "engine/rewrite/runs.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

TEST(Refusals, CoverEveryComplexResult) {
  for (const char* source : {"(sqrt -4)", "(log 8 -2)", "(expt -8 1/3)", "(asin 2)", "(acos -inf.0)",
                             "(integer-sqrt -4)", "(make-rectangular 1 2)", "(make-polar 1 1)", "'1+2i"}) {
    EXPECT_EQ(answerOf(*runOnMachine("scheme", source)), "error: not-in-language") << source;
  }
}

TEST(Refusals, PassEveryHandlerInBothModels) {
  for (const char* refused : {"(thread void)", "(sqrt -1)", "(new object%)", "(open-input-file \"f\")"}) {
    for (const char* around :
         {"(with-handlers ((void void)) {})", "(guard (e (#t 1)) {})", "(check-exn void (lambda () {}))",
          "(check-equal? {} 1)", "(test-case \"t\" {})", "(check-error {})"}) {
      const std::string source = phrase(around, refused);
      EXPECT_EQ(answerOf(*runOnMachine("scheme", source)), "error: not-in-language") << source;
      EXPECT_EQ(answerOf(*runBySubstitution("scheme", source)), "error: not-in-language") << source;
    }
  }
}

TEST(Refusals, OfSchemesRarerNamesWaitForTheCallInTheLadder) {
  EXPECT_EQ(answerOf(*runOnMachine("l3", "(if #t 1 (exit))")), "1");
  EXPECT_EQ(answerOf(*runOnMachine("l3", "(exit)")), "error: not-in-language");
  EXPECT_EQ(answerOf(*runOnMachine("l3", "(if #t 1 (map car '()))")), "error: not-in-language");
}

}  // namespace
}  // namespace ribcage
