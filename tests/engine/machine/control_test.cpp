#include "engine/machine/running.hpp"

namespace ribcage {
namespace {

// Going back to each step, from the last, finds the state that going forward did.
void expectFaithfulReplay(const std::string& source, const std::string& answer) {
  const Recorded run({"scheme", source});
  ASSERT_EQ(run.answer(), answer);
  std::vector<std::string> states;
  for (uint64_t step = 1; step <= run.length(); ++step) states.push_back(fingerprint(run.at(step)));
  EXPECT_EQ(run.at(run.length()).status(), Machine::Status::Finished);
  for (uint64_t step = run.length(); step > 0; --step)
    ASSERT_EQ(fingerprint(run.at(step)), states[step - 1]) << step;
}

TEST(ControlReplay, GoesOnAfterTheInvokingForm) {
  expectFaithfulReplay("(define k #f) (+ 1 (let/cc c (set! k c) 1)) (k 5) (list 'end)", "(end)");
}

TEST(ControlReplay, RepeatsAnEvalThatFailed) {
  const Recorded run({"scheme", "(list (guard (e (#t 'bad)) (eval '(if))) (eval (list + 1 2)))"});
  run.at(1);
  EXPECT_EQ(print(run.at(run.length()).runtime(), run.at(run.length()).event().value, 20), "(bad 3)");
}

TEST(ControlReplay, EndsAtAnExit) { expectFaithfulReplay("1 (list (exit)) 2", "1"); }

TEST(ControlSteps, AreThoseThatLinksHold) {
  for (const auto& [source, steps] : std::initializer_list<std::pair<const char*, uint64_t>>{
           {"(define (f) (call-with-values (lambda () (values 1 2)) +)) (f)", 15},
           {"(let-values (((a b) (begin0 (values 1 2) 3))) a)", 8},
           {"(define p (make-parameter 1)) (with-handlers ((symbol? list)) (parameterize ((p 2)) (raise "
            "'a)))",
            14},
       }) {
    EXPECT_EQ(Recorded({"scheme", source}).length(), steps) << source;
  }
}

TEST(ControlSpace, EvalMakesATailCall) {
  const Recorded run({"scheme", "(define (f n) (if (= n 0) 'done (eval (list 'f (- n 1))))) (f 50)"});
  EXPECT_LE(waitingCalls(run.at(run.length() - 2)), 1U);
}

}  // namespace
}  // namespace ribcage
