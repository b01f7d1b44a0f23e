// Limits, repetition, seeking and moving under substitution.
#include <gtest/gtest.h>

#include "rewrite/print/picture.hpp"
#include "runs.hpp"
#include "support/program_generator.hpp"

namespace ribcage {
namespace {

using testing::IsSubstring;

constexpr const char* kOmega = "((lambda (x) (x x)) (lambda (x) (x x)))";
constexpr const char* kFactorial =
    "(define f (lambda (n)\n"
    "  (if (= n 0)\n"
    "      1\n"
    "      (* n (f (- n 1))))))\n"
    "(+ 100 (f 2))";

std::string countDownFrom(int n) {
  return "(define loop (lambda (n) (if (= n 0) 0 (loop (- n 1))))) (loop " + std::to_string(n) + ")";
}

uint64_t find(Session& session, uint64_t from, const Move& move) {
  Found found = session.recording()->find(from, move);
  while (!found.done) found = session.recording()->continueFind();
  return found.step;
}

std::string termAfter(Session& session, uint64_t step) {
  return pictureOf(*session.rewriting(), step, 200).after.value_or(rewrite::MarkedText{}).text;
}

TEST(Repetition, OmegaStepsToTheLimitAndSaysSo) {
  const auto run = runBySubstitution("l2", kOmega);
  EXPECT_EQ(run->error()->limit, "steps");
  EXPECT_EQ(run->length(), Limits{}.steps);
  for (const uint64_t step : {uint64_t{1}, uint64_t{2}, uint64_t{999'999'999}}) {
    EXPECT_EQ(termAfter(*run, step), kOmega);
    EXPECT_PRED_FORMAT2(IsSubstring, "repeats for ever", run->state(step));
  }
  run->recording()->extend(5);
  run->finish();
  EXPECT_EQ(run->length(), Limits{}.steps + 5);
  EXPECT_EQ(find(*run, 7, {.to = Move::To::Breakpoint}), run->length());
  EXPECT_EQ(find(*run, run->length(), {.to = Move::To::Breakpoint, .backwards = true}), 0U);
}

TEST(Repetition, ALongerCycleKeepsItsPhase) {
  const std::string source = "(define f (lambda (n) (f (if (= n 2) 0 (+ n 1))))) (f (- 5 5))";
  const auto run = runBySubstitution("l2", source);
  ASSERT_TRUE(run->rewriting()->cycle());
  EXPECT_EQ(run->rewriting()->cycle()->period, 11U);
  for (uint64_t step = 3; step < 14; ++step)
    EXPECT_EQ(termAfter(*run, step + 11 * 80'000'000), termAfter(*run, step));
  EXPECT_EQ(pictureOf(*run->rewriting(), 12, 80).period, 0U);
  EXPECT_EQ(pictureOf(*run->rewriting(), 13, 80).period, 11U);
}

TEST(Repetition, TermsThatOnlyLookAlikeAreNoCycle) {
  EXPECT_EQ(answerOf(*runBySubstitution("scheme",
                                        "(let loop ((l (iota 3000))) (if (null? l) 'end (loop (cdr l))))")),
            "end");
  EXPECT_EQ(answerOf(*runBySubstitution("scheme", "(let loop () (if (= (random 2000) 0) 'end (loop)))")),
            "end");
  EXPECT_EQ(
      answerOf(*runBySubstitution("scheme", "(let loop () (if (< (current-milliseconds) 9) (loop) 'end))")),
      "end");
}

TEST(Limits, TheTermMayReachItsLimitButNotPassIt) {
  const std::string source = "((lambda (x) (+ x x x x)) (+ 1 2))";  // becomes 13 parts
  EXPECT_EQ(answerOf(*runBySubstitution("l2", source, {{"passing", "name"}}, {.termNodes = 13})), "12");
  const auto run = runBySubstitution("l2", source, {{"passing", "name"}}, {.termNodes = 12});
  EXPECT_EQ(run->error()->limit, "term");
  EXPECT_EQ(run->length(), 1U);
}

TEST(Limits, GrowthOfEveryShapeEndsAtTheTermLimit) {
  for (const char* source : {"(define f (lambda () (+ 1 (f)))) (f)",
                             "(define f (lambda (g) (f (lambda (x) (g (g x)))))) (f (lambda (x) x))",
                             "(define f (lambda (g) (f (lambda () g)))) (f 1)"}) {
    const auto run = runBySubstitution("l2", source);
    EXPECT_EQ(run->error()->limit, "term") << source;
    EXPECT_LT(run->state(run->length() - 1).size(), 100'000U) << source;
    EXPECT_PRED_FORMAT2(IsSubstring, R"("limit":"term")", run->state(run->length()));
  }
}

TEST(Limits, DataCountsAgainstMemory) {
  const auto run =
      runBySubstitution("l3", "(define f (lambda (l) (f (cons l l)))) (f 1)", {}, {.memoryBytes = 200'000});
  EXPECT_EQ(run->error()->limit, "memory");
  EXPECT_PRED_FORMAT2(IsSubstring, R"("limit":"memory")", run->state(run->length()));
}

TEST(Limits, OrdinaryRunsAreNotCutOff) {
  EXPECT_EQ(answerOf(*runBySubstitution(
                "l2", "(define sum (lambda (n) (if (= n 0) 0 (+ n (sum (- n 1)))))) (sum 40000)")),
            "800020000");
  EXPECT_EQ(answerOf(*runBySubstitution("l2", countDownFrom(100'000), {}, {.memoryBytes = 100'000})), "0");
  EXPECT_EQ(answerOf(*runBySubstitution("scheme", "(length (map - (iota 120000)))")), "120000");
}

TEST(Limits, ARunMayUseEveryStepAndGoOnPastThem) {
  const uint64_t needed = runBySubstitution("l2", kFactorial)->length();
  EXPECT_EQ(answerOf(*runBySubstitution("l2", kFactorial, {}, {.steps = needed})), "102");
  const auto run = runBySubstitution("l2", kFactorial, {}, {.steps = needed - 1});
  EXPECT_EQ(run->error()->limit, "steps");
  run->state(3);
  run->recording()->extend(1);
  run->finish();
  EXPECT_EQ(outcomeOf(*run), outcomeOf(*runBySubstitution("l2", kFactorial)));
}

TEST(Timeline, AStoppedRunKeepsItsStepsAndCanGoOn) {
  Session run({.language = "l2", .source = countDownFrom(20'000), .options = {{"model", "substitution"}}});
  while (run.length() < 1000) run.advance();
  run.recording()->stop();
  EXPECT_TRUE(run.advance());
  EXPECT_EQ(termAfter(run, 5), "(loop 19999)");
  run.recording()->extend(1'000'000);
  run.finish();
  EXPECT_EQ(answerOf(run), "0");
}

TEST(Timeline, SeekingFromEitherSideGivesTheSameState) {
  const auto run = runBySubstitution("l2", countDownFrom(15'000), {}, {}, {.checkpointBytes = 6000});
  for (const uint64_t lap : {14'999, 2048, 9000, 8999, 1, 12'288, 2047}) {
    EXPECT_EQ(termAfter(*run, 1 + 4 * lap), "(loop " + std::to_string(15'000 - lap) + ")");
  }
  for (uint64_t seed = 0; seed < 40; ++seed) {
    const auto [language, source] =
        generateProgram(seed % 2 == 0 ? Family::Scheme : Family::Eopl, seed, {.courseForms = true});
    const auto plain = runBySubstitution(language, source);
    const auto stressed = runBySubstitution(language, source, {}, {},
                                            {.collectsAtEveryAllocation = true, .pausesAtEveryStep = true});
    ASSERT_EQ(stressed->result(), plain->result()) << source;
    std::vector<std::string> states;
    for (uint64_t step = 0; step <= std::min<uint64_t>(plain->length(), 40); ++step)
      states.push_back(plain->state(step));
    for (size_t step = states.size(); step-- > 0;) ASSERT_EQ(stressed->state(step), states[step]) << source;
  }
}

TEST(Timeline, OutputRewinds) {
  const auto run = runBySubstitution("let", "-(print(7), print(8))");
  EXPECT_EQ(run->recording()->transcript().output(), "7\n8\n");
  EXPECT_PRED_FORMAT2(IsSubstring, R"("outputLength":4)", run->state(2));
  EXPECT_PRED_FORMAT2(IsSubstring, R"("outputLength":2)", run->state(1));
}

TEST(Moves, OverAndOutFinishACall) {
  const auto run = runBySubstitution("l2", kFactorial);
  EXPECT_EQ(termAfter(*run, find(*run, 1, {.to = Move::To::Over})), "(+ 100 2)");
  EXPECT_EQ(termAfter(*run, 5), "(+ 100 (* 2 (f 1)))");
  const uint64_t over = find(*run, 5, {.to = Move::To::Over});
  EXPECT_EQ(termAfter(*run, over), "(+ 100 (* 2 1))");
  EXPECT_EQ(find(*run, over, {.to = Move::To::Over, .backwards = true}), 5U);
  EXPECT_EQ(find(*run, 7, {.to = Move::To::Out}), over);
  EXPECT_EQ(find(*run, 7, {.to = Move::To::Out, .backwards = true}), 5U);
  EXPECT_EQ(find(*run, 2, {.to = Move::To::Over}), 3U);
}

TEST(Moves, CallsPlacesAndBreakpointsInBothDirections) {
  const auto run = runBySubstitution("l2", kFactorial);
  EXPECT_EQ(find(*run, 2, {.to = Move::To::Call}), 6U);
  EXPECT_EQ(find(*run, 6, {.to = Move::To::Call, .backwards = true}), 2U);
  EXPECT_EQ(find(*run, 6, {.to = Move::To::Change, .backwards = true}), 5U);
  EXPECT_EQ(find(*run, 0, {.to = Move::To::Place, .position = {4, 18}}), 5U);
  EXPECT_EQ(find(*run, 12, {.to = Move::To::Place, .backwards = true, .position = {4, 18}}), 9U);
  EXPECT_EQ(find(*run, 3, {.to = Move::To::Breakpoint, .breakpoints = {{0, 2}}}), 7U);
  EXPECT_EQ(find(*run, 1, {.to = Move::To::Over, .breakpoints = {{0, 4}}}), 5U);
  EXPECT_EQ(find(*run, 7, {.to = Move::To::Breakpoint, .backwards = true, .breakpoints = {{0, 2}}}), 3U);
}

TEST(Moves, ABackwardSearchCrossesCheckpoints) {
  const auto run = runBySubstitution("l2", "(+ 1 2)\n" + countDownFrom(10'000));
  EXPECT_EQ(
      find(*run, run->length(), {.to = Move::To::Breakpoint, .backwards = true, .breakpoints = {{0, 1}}}),
      1U);
}

}  // namespace
}  // namespace ribcage
