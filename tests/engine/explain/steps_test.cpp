#include <cstdlib>
#include <fstream>
#include <iterator>

#include "engine/explain/support.hpp"
#include "explain/rules/reference.hpp"
#include "explain/steps/contexts.hpp"
#include "explain/steps/step.hpp"

namespace ribcage {
namespace {

Rulebook rulebookOf(const Session& session) {
  return {session.program().language, session.program().semantics};
}

// One line for each step: its sentence, then its pending work.
std::string story(const Request& request) {
  const auto session = finished(request);
  if (session->timeline() == nullptr) return session->error()->message;
  std::string text;
  for (uint64_t step = 0; step <= session->length(); ++step) {
    const Machine& machine = session->timeline()->seek(step);
    text += sentenceOfStep(machine, rulebookOf(*session));
    for (const Context& context : pendingContexts(machine).innermost) text += " | " + context.text;
    text += "\n";
  }
  return text;
}

TEST(Rules, AnUpdateIsNotShownAsAppliedToItsOwnResult) {
  const std::string text = story({"mutable-pairs", "let p = newpair(1, 2) in setleft(p, 9)"});
  EXPECT_TRUE(holds(text, "`setleft(p, 9)`")) << text;
}

TEST(Rules, TheReferenceIsCurrent) {
  const std::string generated = referenceMarkdown();
  if (std::getenv("RIBCAGE_WRITE_REFERENCE") != nullptr) std::ofstream("docs/reference.md") << generated;
  std::ifstream file("docs/reference.md");
  EXPECT_TRUE(std::string(std::istreambuf_iterator<char>(file), {}) == generated)
      << "Run build/dev/tests/explain_tests with RIBCAGE_WRITE_REFERENCE=1.";
}

TEST(Rules, NoMarkOfTheTableIsShown) {
  for (const Language& language : languages()) {
    for (const Switch& chosen : switches()) {
      for (const SwitchValue& value : chosen.values) {
        if (!refusalOf(language, {}, chosen, value).empty()) continue;
        const Options options = {{std::string(chosen.id), std::string(value.id)}};
        const std::vector<ShownRule> rules =
            Rulebook(language.id, semanticsOf(language, options)).shownRules();
        EXPECT_FALSE(rules.empty()) << language.id << " " << value.id;
        for (const ShownRule& rule : rules) {
          std::string text = rule.conclusion + rule.meaning;
          for (const std::string& premise : rule.premises) text += premise;
          EXPECT_EQ(text.find_first_of("{}@$"), std::string::npos) << language.id << ": " << text;
        }
      }
    }
  }
}

TEST(Rules, FollowTheLanguageAndTheSwitches) {
  EXPECT_FALSE(holds(rulesJson({"l1"}), "lambda"));
  EXPECT_TRUE(holds(rulesJson({"l2"}), "(value-of b [x₁=v₁, …, xₙ=vₙ]ρ′) = v"));
  EXPECT_TRUE(holds(rulesJson({"l2", "", {{"scope", "dynamic"}}}), "(value-of b [x₁=v₁, …, xₙ=vₙ]ρ) = v"));
  EXPECT_TRUE(holds(rulesJson({"let"}), "(value-of «cons(e₁, e₂)» ρ) = ⌈(cons v₁ ⌊v₂⌋)⌉"));
  EXPECT_TRUE(holds(rulesJson({"explicit-refs"}), "(value-of «newref(e)» ρ σ₀) = (l, [l=v]σ₁)"));
}

TEST(Sentences, ALookupIsWordedForEachRepresentation) {
  const auto under = [](const char* frames) {
    return story({"let", "let x = 3 in let y = 4 z = 5 in x", {{"frames", frames}}});
  };
  EXPECT_TRUE(holds(under("ribs"), "x is not in E2; found in E1: 3\n"));
  EXPECT_TRUE(holds(under("chain"), "The chain is followed past y and z; x is found in E1: 3\n"));
  EXPECT_TRUE(holds(under("procedural"), "x is handed on by E2; the call to E1 answers 3\n"));
  EXPECT_TRUE(holds(under("nameless"), "x is at address (1, 0), which from E2 is in E1: 3\n"));
}

TEST(Sentences, LetrecSaysWhenClosuresAreMade) {
  const char* source = "letrec f(n) = n in (f 1)";
  EXPECT_TRUE(holds(story({"letrec", source}), "E1 extends ρ₀ with f: each closure points back at E1"));
  const std::string rebuilt = story({"letrec", source, {{"letrec", "rebuild"}}});
  EXPECT_TRUE(holds(rebuilt, "keeps the code of f, with no closure yet"));
  EXPECT_TRUE(holds(rebuilt, "f is found in E1, which keeps only its code, so a new closure is built"));
}

TEST(Sentences, PassingSaysWhatIsPassed) {
  const char* source = "((lambda (a) (+ a a)) (* 2 3))";
  EXPECT_TRUE(holds(story({"l2", source, {{"passing", "name"}}}), "gives 6 for a, and stays a thunk"));
  EXPECT_TRUE(holds(story({"l2", source, {{"passing", "need"}}}), "gives 6, which a keeps from now on"));
  EXPECT_TRUE(holds(story({"implicit-refs", "(proc (a) a x)", {{"passing", "reference"}}}),
                    "The operand x passes its location, l₂, and not a copy of its value, 10"));
}

TEST(Sentences, ACallSaysWhoseEnvironmentItExtends) {
  const char* source = "let f = proc (a) a in (f 1)";
  EXPECT_TRUE(holds(story({"proc", source}), "Call f: E2 extends ρ₀, the closure's environment, with a = 1"));
  EXPECT_TRUE(
      holds(story({"proc", source, {{"scope", "dynamic"}}}), "E2 extends E1, the caller's environment"));
}

TEST(Sentences, SchemeFormsAreWordedAsWritten) {
  EXPECT_TRUE(holds(story({"scheme", "(case 2 ((1) 'a) (else 'b))"}),
                    "The value is not among `(1)`, so `'b` is next"));
  const std::string loop = story({"scheme", "(do ((i 0 (+ i 1))) ((= i 1) i))"});
  EXPECT_TRUE(holds(loop, "The test `(= i 1)` gave #f, so the loop goes on"));
  EXPECT_FALSE(holds(loop, "%"));
  EXPECT_TRUE(
      holds(story({"scheme", "(map (lambda (x) x) '(2 3))"}),
            "returns 2 to the library procedure that called it | □ inside (map (lambda (x) x) '(2 3))\n"));
}

TEST(Sentences, LongTextKeepsItsShape) {
  EXPECT_TRUE(holds(story({"l2", "(define fact (lambda (n) (if (= n 0) 1 (* n (fact (- n 1))))))"}),
                    "Ready to evaluate `(define fact (lambda (n) (if (= n 0) 1 …)))` in GE"));
}

TEST(Sentences, MarksInNamesStayText) {
  EXPECT_TRUE(holds(story({"l2", "((lambda (<a@frame>) <a@frame>) 1)"}), "<a@frame> is found in E1: 1"));
}

TEST(Sentences, EveryStepHasOneAndARuleOfItsLanguage) {
  forGeneratedRuns(150, [](Session& session) {
    const Rulebook rulebook = rulebookOf(session);
    for (uint64_t step = 0; step <= session.length(); ++step) {
      const Machine& machine = session.timeline()->seek(step);
      const std::string sentence = sentenceOfStep(machine, rulebook);
      ASSERT_TRUE(rulebook.has(ruleOfStep(machine, rulebook))) << sentence;
      ASSERT_TRUE(!sentence.empty() && sentence.front() != ' ' && sentence.back() != ' ') << step << sentence;
      ASSERT_FALSE(holds(sentence, "  "));
      for (const Context& context : pendingContexts(machine).innermost) ASSERT_TRUE(holds(context.text, "□"));
    }
  });
}

TEST(Contexts, ValuesAreSplicedIntoTheStudentsText) {
  EXPECT_TRUE(holds(story({"let", "let a = 3 in -(a, % why\n -(i, 1))"}), "1 | -(□, 1) | -(3, □)\n"));
  EXPECT_TRUE(holds(story({"l3", "(cons (list 1 2) (cdr '(3)))"}), " | (cdr □) | (cons '(1 2) □)\n"));
}

TEST(Contexts, AnExpansionWaitsAsItWasWritten) {
  EXPECT_TRUE(holds(story({"implicit-refs", "setdynamic x = 2 during x"}),
                    "x in ρ₀ holds 2 while the body runs | setdynamic x = 2 during □\n"));
}

TEST(Contexts, ATailCallAddsNone) {
  const auto deepest = [](const char* source) {
    const auto session = finished({"l2", source});
    size_t most = 0;
    for (uint64_t step = 0; step <= session->length(); ++step) {
      most = std::max(most, pendingContexts(session->timeline()->seek(step)).innermost.size());
    }
    return most;
  };
  EXPECT_EQ(deepest("(define f (lambda (n) (if (= n 0) 0 (f (- n 1))))) (f 8)"), 2U);
  EXPECT_EQ(deepest("(define f (lambda (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f 8)"), 10U);
}

TEST(Contexts, DeepRecursionIsCountedThenEstimated) {
  const auto atTheBottom = [](uint64_t depth) {
    const auto session = finished(
        {"l2", "(define f (lambda (n) (if (= n 0) 0 (+ 1 (f (- n 1)))))) (f " + std::to_string(depth) + ")"});
    return pendingContexts(session->timeline()->seek(session->length() - 2 * depth - 2));
  };
  const Contexts shallow = atTheBottom(100);
  EXPECT_EQ(shallow.innermost.size() + shallow.more, 100U);
  EXPECT_FALSE(shallow.estimated);
  const Contexts deep = atTheBottom(100'000);
  EXPECT_EQ(deep.innermost.front().text, "(+ 1 □)");
  EXPECT_NEAR(static_cast<double>(deep.more), 100'000, 1000);
  EXPECT_TRUE(deep.estimated);
}

TEST(State, IsSmallWhateverTheProgram) {
  const std::string name(2000, 'n');
  std::string operands;
  for (int i = 0; i < 40; ++i) operands += " " + name;
  const auto session = finished({"l3", "(define " + name + " \"" + name + "\") (list" + operands + ")"});
  for (uint64_t step = 0; step <= session->length(); ++step) ASSERT_LT(session->state(step).size(), 1500U);
}

TEST(State, HasTheErrorAtTheFailingStepOnly) {
  const auto session = finished({"l2", "(+ 1 (/ 2 0))"});
  EXPECT_TRUE(holds(session->state(session->length()), R"("error":{"kind":"division-by-zero")"));
  EXPECT_FALSE(holds(session->state(session->length() - 1), "error"));
  EXPECT_TRUE(holds(finished({"l2", "(+ 1"})->state(0), R"("error":{"kind":"syntax")"));
}

}  // namespace
}  // namespace ribcage
