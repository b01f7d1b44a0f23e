// The corpus again, with the rare paths of the collector and the timeline taken constantly.
#include <gtest/gtest.h>

#include "support/corpus.hpp"

namespace ribcage {
namespace {

std::string resultOf(const Request& request, TimelineSettings settings = {}) {
  Session session(request, settings);
  session.finish();
  return session.result();
}

class Stress : public testing::TestWithParam<std::string> {
 protected:
  // Where memory runs out depends on when the collector looks, so such a run need only end the same way.
  void expectSameRun(TimelineSettings settings) {
    Session session(test_.request, settings);
    session.finish();
    EXPECT_EQ(corpus::differences(test_, session), "");
    if (!outOfMemory(session)) {
      EXPECT_EQ(session.result(), resultOf(test_.request));
    }
  }

  static bool outOfMemory(const Session& session) {
    return session.error() && session.error()->limit == "memory";
  }

  corpus::Case test_ = corpus::read(GetParam());
};

TEST_P(Stress, CollectingAtEveryAllocation) { expectSameRun({.collectsAtEveryAllocation = true}); }

TEST_P(Stress, PausingAtEveryStep) { expectSameRun({.pausesAtEveryStep = true}); }

INSTANTIATE_TEST_SUITE_P(, Stress, testing::ValuesIn(corpus::paths()),
                         [](const auto& test) { return corpus::testName(test.param, test.index); });

}  // namespace
}  // namespace ribcage
