#include "engine/machine/running.hpp"
#include "support/program_generator.hpp"

namespace ribcage {
namespace {

using Options = std::map<std::string, std::string>;

constexpr const char* kFibonacci =
    "(define fib (lambda (n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))))\n";

// Seeks in a scattered order, and compares with a second machine that only ever steps forward.
void expectSeeksMatchStepping(const Request& request, uint64_t stride, TimelineSettings settings = {}) {
  const Recorded recorded(request, settings);
  ASSERT_NE(recorded.timeline(), nullptr) << request.source;
  const Loaded loaded = load(request);
  Machine stepped(*loaded.program);
  std::vector<std::string> expected;
  for (uint64_t step = 0; step <= recorded.length(); ++step) {
    if (step > 0) stepped.step();
    if (step % stride == 0) expected.push_back(fingerprint(stepped));
  }
  for (uint64_t turn = 0; turn < std::min<size_t>(expected.size(), 40); ++turn) {
    const size_t index = static_cast<size_t>((turn * 7919 + expected.size() - 1) % expected.size());
    ASSERT_EQ(fingerprint(recorded.at(index * stride)), expected[index]) << request.source;
    if (index > 0) {
      ASSERT_EQ(fingerprint(recorded.at((index - 1) * stride)), expected[index - 1]) << request.source;
    }
  }
}

TEST(Timeline, SeekGivesTheStateThatSteppingDoes) {
  const Options switches[] = {
      {}, {{"scope", "dynamic"}}, {{"passing", "need"}}, {{"passing", "name"}}, {{"letrec", "rebuild"}}};
  for (uint64_t seed = 0; seed < 150; ++seed) {
    const GeneratedProgram program =
        generateProgram(seed % 2 == 0 ? Family::Scheme : Family::Eopl, seed, {.mutation = seed % 3 == 0});
    Request request{program.language, program.source, switches[seed % std::size(switches)]};
    request.limits.steps = 3000;
    expectSeeksMatchStepping(request, 1);
  }
}

TEST(Timeline, SeekIsRightAcrossThinnedCheckpoints) {
  Request request{"l4",
                  "(define log '())"
                  "(define walk (lambda (n) (if (< n 2) (let ((kept (if (pair? log) (car log) 0.5))) "
                  "  (set! log (list (+ kept n) (lambda () n))) 1) (+ (walk (- n 1)) (walk (- n 2))))))"
                  "(walk 16) log (walk 17) log"};
  request.limits.memoryBytes = 40'000;  // so that it collects often
  expectSeeksMatchStepping(request, 997, {.checkpointBytes = 60'000});
}

TEST(Timeline, CheckpointsStayWithinTheirBudget) {
  Request request{"l2", std::string(kFibonacci) + "(fib 22)"};
  request.limits.memoryBytes = 50'000;
  Session session(request, {.checkpointBytes = 20'000});
  uint64_t most = 0;
  while (!session.advance()) most = std::max(most, session.timeline()->checkpointBytes());
  EXPECT_LE(most, 20'000U);
  EXPECT_GT(most, 10'000U);
}

TEST(Timeline, OutputRewindsAndIsNotWrittenTwice) {
  const Recorded run({"let", "-(print(5), print(6))"});
  EXPECT_EQ(run.at(1).runtime().transcript.cursor.outputBytes, 0U);
  EXPECT_EQ(run.at(2).runtime().transcript.cursor.outputBytes, 2U);
  EXPECT_EQ(run.at(run.length()).runtime().transcript.output(), "5\n6\n");
}

TEST(Timeline, AFailureIsTheLastStep) {
  const Recorded run({"l3", "(+ 1 (car '()))"});
  EXPECT_EQ(run.length(), 3U);
  EXPECT_EQ(run.at(0).event().kind, StepKind::Start);
  EXPECT_EQ(run.at(3).event().kind, StepKind::Fail);
  EXPECT_EQ(run.textOf(*run.at(3).event().node), "(car '())");
}

TEST(Timeline, TheMemoryLimitLeavesTheWholeTimeline) {
  Request request{"l2", "(define f (lambda (n) (+ 1 (f n)))) (f 0)"};
  request.limits.memoryBytes = 200'000;
  const Recorded run(request);
  EXPECT_EQ(run.answer(), "limit memory");
  EXPECT_EQ(run.length(), Recorded(request, {.keepsCheckpoints = false, .pausesAtEveryStep = true}).length());
  const std::string last = fingerprint(run.at(run.length()));
  EXPECT_EQ(run.at(run.length()).event().kind, StepKind::Fail);
  EXPECT_EQ(run.at(5).status(), Machine::Status::Running);
  EXPECT_EQ(fingerprint(run.at(run.length())), last);
}

TEST(Timeline, GoesOnAfterTheStepLimitOrAStop) {
  Request request{"l2", std::string(kFibonacci) + "(fib 12)"};
  const uint64_t steps = Recorded(request).length();
  request.limits.steps = 500;
  Recorded run(request);
  EXPECT_EQ(run.answer(), "limit steps");
  EXPECT_EQ(run.length(), 500U);
  run.at(17);
  run.recording()->extend(100'000);
  run.recording()->stop();
  EXPECT_EQ(run.error()->message, "The run was stopped after 500 steps.");
  run.recording()->extend(100'000);
  run.finish();
  EXPECT_EQ(run.answer(), "144");
  EXPECT_EQ(run.length(), steps);
}

class Moves : public testing::Test {
 protected:
  // 1-2 define square; 3-4 define main; 5 main, 6 the constant, 7 call; 8 square, 9 n, 10 call; 11-13
  // multiply; 14 return; 15 the constant; 16 add; 17 return; 18 report.
  Recorded run_{{"l2",
                 "(define square (lambda (x)\n  (* x x)))\n(define main (lambda (n)\n  (+ (square n)\n     "
                 "1)))\n(main 3)"}};

  uint64_t go(uint64_t from, const Move& move) {
    Found found = run_.recording()->find(from, move);
    while (!found.done) found = run_.recording()->continueFind();
    return found.step;
  }
};

TEST_F(Moves, OverSkipsACallInEitherDirection) {
  ASSERT_EQ(run_.length(), 18U);
  EXPECT_EQ(go(8, {Move::To::Over}), 9U);
  EXPECT_EQ(go(9, {Move::To::Over}), 14U);
  EXPECT_EQ(go(14, {Move::To::Over, true}), 9U);
}

TEST_F(Moves, OutLeavesTheProcedure) {
  EXPECT_EQ(go(11, {Move::To::Out}), 14U);
  EXPECT_EQ(go(11, {Move::To::Out, true}), 9U);
  EXPECT_EQ(go(5, {Move::To::Out}), 18U);
}

TEST_F(Moves, CallsAndChanges) {
  EXPECT_EQ(go(7, {Move::To::Call}), 10U);
  EXPECT_EQ(go(10, {Move::To::Call}), 18U);
  EXPECT_EQ(go(10, {Move::To::Call, true}), 7U);
  EXPECT_EQ(go(7, {Move::To::Call, true}), 0U);
  EXPECT_EQ(go(10, {Move::To::Change}), 14U);
  EXPECT_EQ(go(17, {Move::To::Change, true}), 14U);
}

TEST_F(Moves, CursorAndBreakpoints) {
  EXPECT_EQ(go(0, {.to = Move::To::Place, .position = {2, 8}}), 12U);
  EXPECT_EQ(go(18, {.to = Move::To::Place, .backwards = true, .position = {5, 1}}), 15U);
  EXPECT_EQ(go(0, {.to = Move::To::Breakpoint, .breakpoints = {{0, 4}}}), 8U);
  EXPECT_EQ(go(8, {.to = Move::To::Breakpoint, .breakpoints = {{0, 4}}}), 18U);
  EXPECT_EQ(go(9, {.to = Move::To::Over, .breakpoints = {{0, 2}}}), 11U);
}

TEST(LongMoves, ASearchCrossesManySlicesAndWindows) {
  const Recorded run({"l2", std::string(kFibonacci) + "(fib 20)"});
  const auto go = [&](uint64_t from, bool backwards) {
    Found found = run.recording()->find(from, {Move::To::Over, backwards});
    while (!found.done) found = run.recording()->continueFind();
    return found.step;
  };
  EXPECT_EQ(go(4, false), run.length() - 1);
  EXPECT_EQ(go(run.length() - 1, true), 4U);
}

}  // namespace
}  // namespace ribcage
