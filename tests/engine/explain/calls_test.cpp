#include "engine/explain/support.hpp"
#include "explain/calls/tree.hpp"
#include "support/corpus.hpp"

namespace ribcage {
namespace {

std::string callsOf(const Request& request, calls::Query query = {.budget = 100}) {
  const auto session = finished(request);
  query.step = session->length();
  return calls::exported(calls::Tree(*session->timeline()).lines(query), "text");
}

std::vector<calls::Line> openedInFull(Timeline& timeline) {
  calls::Tree tree(timeline);
  calls::Query query;
  while (true) {
    std::vector<calls::Line> lines = tree.lines(query);
    const size_t before = query.open.size();
    for (const calls::Line& line : lines) query.open.insert(line.row.id());
    if (query.open.size() == before) return lines;
  }
}

void expectEveryCallOnce(Session& session) {
  std::vector<uint64_t> made;
  for (uint64_t step = 1; step <= session.length(); ++step) {
    if (session.timeline()->seek(step).event().kind == StepKind::Call) made.push_back(step);
  }
  std::vector<uint64_t> shown;
  std::vector<calls::Entry> around;
  for (const calls::Line& line : openedInFull(*session.timeline())) {
    const calls::Entry& entry = line.row.entry;
    if (line.row.kind == calls::Row::Kind::Call) shown.push_back(entry.step);
    around.resize(line.row.depth);
    EXPECT_TRUE(around.empty() || (around.back().contains(entry.step) && around.back().contains(entry.end)));
    around.push_back(entry);
  }
  EXPECT_EQ(shown, made);
}

TEST(Calls, TheWholeTreeHasEveryCallOnceInsideItsCaller) {
  constexpr uint64_t kStepsOfEach = 400;
  for (const std::string& path : corpus::paths()) {
    SCOPED_TRACE(path);
    Request request = corpus::read(path).request;
    request.limits.steps = std::min(request.limits.steps, kStepsOfEach);
    const auto session = finished(request);
    if (session->timeline() != nullptr) expectEveryCallOnce(*session);
  }
}

TEST(Calls, TailCallsAreAChainThatFolds) {
  EXPECT_EQ(callsOf({"scheme", "(define (loop i) (if (= i 0) 'done (loop (- i 1)))) (loop 5000)"}),
            "(loop 5000) ⇒ done\n↳ (loop 4999)\n↳ (loop 4998)\n… 4,996 more tail calls\n"
            "↳ (loop 1)\n↳ (loop 0) ⇒ done\n");
}

TEST(Calls, TheLibrarysCallsStandUnderTheirCaller) {
  EXPECT_EQ(callsOf({"scheme", "(define (f l) (map (lambda (x) (- x)) l)) (f '(1 2))"}),
            "(f '(1 2)) ⇒ (-1 -2)\n  ((lambda (x) (- x)) 1) ⇒ -1\n  ((lambda (x) (- x)) 2) ⇒ -2\n");
}

TEST(Calls, ArgumentsAreAsTheyWereAtTheCall) {
  EXPECT_EQ(
      callsOf({"scheme", "(define (f v [n 1] #:by [by 2]) (vector-set! v 0 by) v) (f (vector 0) #:by 9)"}),
      "(f #(0) #:by 9) ⇒ #(9)\n");
  EXPECT_EQ(callsOf({"proc", "let f = proc (x) 1 in (f -(2, 1))", {{"passing", "need"}}}),
            "let f = proc (x) 1 in (f -(2, 1)) ⇒ 1\n  (f thunk(-(2, 1))) ⇒ 1\n");
}

TEST(Calls, ErrorsAndContinuationsLeaveOnlyTheCallsThatTheyPass) {
  EXPECT_EQ(callsOf({"scheme", "(define (f) (car 1)) (define (g) (guard (e (#t 0)) (f))) (g)"}),
            "(g) ⇒ 0\n  (f) [left by an error]\n");
  EXPECT_TRUE(holds(callsOf({"scheme", "(define (f k) (k 1)) (define (g) (+ 1 (call/cc f))) (g)"}),
                    "(g) ⇒ 2\n  (f <Continuation>) ⇒ 1 [by a continuation]\n"));
  EXPECT_TRUE(holds(callsOf({"scheme", "(define (f k) (k 1)) (call/cc (lambda (k) (+ 1 (f k))))"}),
                    "(f <Continuation>) [left by a continuation]\n"));
}

TEST(Calls, ChosenProceduresNestThroughTheOthers) {
  const Request request{"scheme",
                        "(define (f n) (if (= n 0) 0 (+ 1 (g n)))) (define (g n) (* 2 (f (- n 1)))) (f 2)"};
  EXPECT_EQ(callsOf(request, {.only = {"f"}, .budget = 100}), "(f 2) ⇒ 3\n  (f 1) ⇒ 1\n    (f 0) ⇒ 0\n");
}

TEST(Calls, ADeferredCheckIsARootOfItsOwn) {
  EXPECT_EQ(callsOf({"scheme", "(check-expect (f 1) 2) (define (f x) x) (f 3)"}),
            "(f 3) ⇒ 3\n(check-expect (f 1) 2)\n  (f 1) ⇒ 1\n");
}

TEST(Calls, ADeepStackShowsItsTwoEnds) {
  const std::string text =
      callsOf({"scheme", "(define (f n) (if (= n 0) (car n) (+ 1 (f (- n 1))))) (f 20000)"});
  EXPECT_TRUE(holds(text, "(f 19996) [left by an error]\n          … 19,991 more calls"));
  EXPECT_TRUE(holds(text, " (f 0) [left by an error]\n"));
}

}  // namespace
}  // namespace ribcage
