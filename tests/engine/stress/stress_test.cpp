// The corpus again, with the rare paths of the collector and the timeline taken constantly.
#include <gtest/gtest.h>

#include "support/corpus.hpp"
#include "support/soak.hpp"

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

TEST_P(Stress, CollectingAtEveryAllocation) {
  // What grows until it meets a limit would be copied for minutes, so only its start is run.
  if (test_.directive("error") == "limit") {
    test_.request.limits.steps = std::min<uint64_t>(test_.request.limits.steps, 1000);
    test_.directives = {{"error", {"limit"}}};
  }
  expectSameRun({.collectsAtEveryAllocation = true});
}

TEST_P(Stress, PausingAtEveryStep) { expectSameRun({.pausesAtEveryStep = true}); }

// The limit rises a word at a time, so each allocation that takes the program to a new height fails in turn.
// A program that needs much more is then followed in ever longer strides.
TEST_P(Stress, RunningOutOfMemoryAnywhere) {
  const int singleWords = test_.request.language == "scheme" ? 8 : 64;  // its library makes each run costly
  constexpr TimelineSettings kExact{.collectsAtEveryAllocation = true};
  Request request = test_.request;
  request.limits.steps = std::min<uint64_t>(request.limits.steps, 1000);
  Session whole(request, kExact);
  whole.finish();
  if (whole.recording() == nullptr || outOfMemory(whole)) return;
  const std::string expected = whole.result();
  // What the library takes is there before the first step. A limit of 0 stands for failing inside it.
  const uint64_t atStart = whole.timeline() ? whole.timeline()->seek(1).heap().usedBytes() : 0;

  uint64_t stride = sizeof(Value);
  request.limits.memoryBytes = 0;
  for (int run = 0;; ++run) {
    SCOPED_TRACE(request.limits.memoryBytes);
    Session limited(request, kExact);
    limited.finish();
    if (!outOfMemory(limited)) {
      EXPECT_EQ(limited.result(), expected);
      return;
    }
    ASSERT_LE(limited.length(), whole.length() + 1);
    ASSERT_TRUE(
        whole.recording()->transcript().output().starts_with(limited.recording()->transcript().output()));
    ASSERT_NE(limited.state(limited.length()).find(R"("limit":"memory")"), std::string::npos);
    if (run > singleWords) stride *= 2;
    request.limits.memoryBytes = std::max(atStart, request.limits.memoryBytes + stride);
  }
}

// Loading its library makes each of the many runs of a `scheme` program costly, so only a soak takes them
// all.
std::vector<std::string> stressedPaths() {
  std::vector<std::string> paths = corpus::paths();
  uint64_t seen = 0;
  std::erase_if(paths, [&](const std::string& path) {
    return path.find("/scheme/") != std::string::npos && seen++ % 5 >= seedsToTry(1, 5);
  });
  return paths;
}

INSTANTIATE_TEST_SUITE_P(, Stress, testing::ValuesIn(stressedPaths()),
                         [](const auto& test) { return corpus::testName(test.param, test.index); });

}  // namespace
}  // namespace ribcage
