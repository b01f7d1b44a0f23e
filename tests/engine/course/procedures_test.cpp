#include "engine/machine/running.hpp"

namespace ribcage {
namespace {

TEST(CourseKeywords, TakeTheStepsAndTheFrameOfAnyCall) {
  const Recorded plain({"scheme", "(define (f x by) (+ x by)) (f 1 2)"});
  const Recorded labelled({"scheme", "(define (f x #:by [by 1]) (+ x by)) (f #:by 2 1)"});
  EXPECT_EQ(labelled.answer(), "3");
  EXPECT_EQ(labelled.length(), plain.length());
  EXPECT_EQ(labelled.at(labelled.length()).counters().framesMade, 1U);
  const std::vector<Binder>& binders = labelled.program().scopes.front().binders;
  ASSERT_EQ(binders.size(), 2U);
  EXPECT_EQ(binders[1].name, "by");
}

TEST(CourseKeywords, CostNothingToAProgramWithoutThem) {
  const Loaded loaded = load({"scheme", "(define (f [x 1]) (apply ~a (list x)))"});
  EXPECT_EQ(loaded.program->argumentMatcher, nullptr);
  EXPECT_EQ(loaded.program->sources.size(), 1U);
}

TEST(CourseTailCalls, HoldThroughKeywordsAndClauses) {
  for (const char* source :
       {"(define (f n #:k [k 0]) (if (= n 0) 'done (f #:k n (- n 1)))) (f 50000)",
        "(define (f n #:k [k 0]) (if (= n 0) 'done (keyword-apply f '(#:k) '(1) (list (- n 1))))) (f 50000)",
        "(define f (case-lambda ((n) (f n 1)) ((n by) (if (= n 0) 'done (f (- n by)))))) (f 50000)"}) {
    Request request{"scheme", source};
    request.limits.memoryBytes = 200'000;
    EXPECT_EQ(Recorded(request).answer(), "done") << source;
  }
}

}  // namespace
}  // namespace ribcage
