#include "engine/explain/support.hpp"

namespace ribcage {
namespace {

Request conversation(const Options& options) {
  Request request{"scheme", "(define (f x) (list (abs x) (g x))) (f (read))", options};
  request.input = "-1 (2 3)";
  request.entries = {"(define (g x) (map - (list x)))", "(f", "(f -2) (f 'a)", "(define (abs x) x)",
                     "(with-output-to-string (lambda () (display (f (car (read))))))"};
  return request;
}

TEST(Entries, RunAlikeUnderConstantCollectionAndPauses) {
  for (const Options& options : {Options{}, {{"model", "substitution"}}, {{"scope", "dynamic"}}}) {
    const auto plain = finished(conversation(options));
    EXPECT_TRUE(holds(plain->result(), "(2 (-2))"));
    for (const bool pauses : {false, true}) {
      Session stressed(conversation(options),
                       {.collectsAtEveryAllocation = !pauses, .pausesAtEveryStep = pauses});
      stressed.finish();
      EXPECT_EQ(stressed.result(), plain->result());
      for (uint64_t step = plain->length(); step > 0; --step)
        ASSERT_EQ(stressed.state(step), plain->state(step));
    }
  }
}

TEST(Entries, EvaluationWorksAtEveryStep) {
  const auto session = finished(conversation({}));
  const std::string before = session->result();
  for (uint64_t step = 0; step <= session->length(); ++step)
    ASSERT_TRUE(holds(session->evaluate(step, "(define y 2) (last (list y))"), R"("value":"2")"));
  EXPECT_EQ(session->result(), before);
}

}  // namespace
}  // namespace ribcage
