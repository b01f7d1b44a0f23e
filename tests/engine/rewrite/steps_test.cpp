// The steps themselves, pinned: links hold their numbers, and slides their text.
#include <gtest/gtest.h>

#include "explain/substitution/term_steps.hpp"
#include "rewrite/print/picture.hpp"
#include "runs.hpp"

namespace ribcage {
namespace {

using rewrite::Mark;
using rewrite::MarkedText;
using rewrite::Picture;
using testing::IsSubstring;

Picture pictureAt(const Session& session, uint64_t step, uint32_t width = 200) {
  return pictureOf(*session.rewriting(), step, width);
}

// The marked parts of an ASCII text, with bars between.
std::string marked(const MarkedText& text, Mark mark) {
  std::string parts;
  for (const MarkedText::Part& part : text.parts) {
    if (part.mark == mark)
      parts += (parts.empty() ? "" : "|") + text.text.substr(part.begin, part.end - part.begin);
  }
  return parts;
}

// A line for each step that leaves a term: the rule, then the term.
std::string traceOf(const std::string& language, const std::string& source, Switches options = {}) {
  const auto run = runBySubstitution(language, source, std::move(options));
  if (run->rewriting() == nullptr) return run->error()->message;
  std::string trace;
  for (uint64_t step = 1; step <= run->length(); ++step) {
    const Picture picture = pictureAt(*run, step);
    if (picture.after) trace += std::string(idOf(picture.event.rule)) + ": " + picture.after->text + "\n";
  }
  return trace + answerOf(*run);
}

TEST(Steps, RecursionUnfoldsByNameOneCallAtATime) {
  EXPECT_EQ(traceOf("l2", "(define f (lambda (n) (if (= n 0) 1 (* n (f (- n 1)))))) (f 1)"),
            "unfold: (if (= 1 0) 1 (* 1 (f (- 1 1))))\n"
            "primitive: (if #f 1 (* 1 (f (- 1 1))))\n"
            "if-false: (* 1 (f (- 1 1)))\n"
            "primitive: (* 1 (f 0))\n"
            "unfold: (* 1 (if (= 0 0) 1 (* 0 (f (- 0 1)))))\n"
            "primitive: (* 1 (if #t 1 (* 0 (f (- 0 1)))))\n"
            "if-true: (* 1 1)\n"
            "primitive: 1\n1");
}

TEST(Steps, NormalOrderSubstitutesOperandsUnevaluated) {
  const std::string source = "((lambda (x) (* x x)) (+ 1 2))";
  EXPECT_EQ(traceOf("l2", source), "primitive: ((lambda (x) (* x x)) 3)\napply: (* 3 3)\nprimitive: 9\n9");
  EXPECT_EQ(traceOf("l2", source, {{"passing", "name"}}),
            "apply: (* (+ 1 2) (+ 1 2))\nprimitive: (* 3 (+ 1 2))\nprimitive: (* 3 3)\nprimitive: 9\n9");
}

TEST(Steps, NormalOrderLeavesEoplsLetStrict) {
  EXPECT_EQ(traceOf("proc", "let a = -(3, 1) in (proc (b) a /(a, 0))", {{"passing", "name"}}),
            "primitive: let a = 2 in (proc (b) a /(a, 0))\nlet: (proc (b) 2 /(2, 0))\napply: 2\n2");
}

TEST(Steps, EagerCondEvaluatesAConsequentThatItDrops) {
  EXPECT_EQ(traceOf("let", "cond zero?(1) ==> -(5, 1) zero?(0) ==> 2 end", {{"cond", "eager"}}),
            "primitive: cond false ==> -(5, 1) zero?(0) ==> 2 end\n"
            "primitive: cond false ==> 4 zero?(0) ==> 2 end\n"
            "cond-false: cond zero?(0) ==> 2 end\n"
            "primitive: cond true ==> 2 end\n"
            "cond-true: 2\n2");
}

TEST(Steps, LexKeepsItsConnectivesAsTyped) {
  Session run({.language = "lex",
               .source = "(Or (NOT a) b)",
               .options = {{"model", "substitution"}},
               .bindings = "((a 1) (b 0) (a 0))"});
  run.finish();
  EXPECT_EQ(pictureAt(run, 1).after->text, "(Or (NOT #t) b)");
  EXPECT_EQ(answerOf(run), "#f");
}

TEST(Marks, ShowTheRedexTheResultAndWhatWasReplaced) {
  const Picture picture =
      pictureAt(*runBySubstitution("l2", "(+ 1 ((lambda (x) (* x (lambda (x) x))) 5))"), 1);
  EXPECT_EQ(marked(picture.before, Mark::Redex), "((lambda (x) (* x (lambda (x) x))) 5)");
  EXPECT_EQ(marked(picture.before, Mark::Changed), "x");
  EXPECT_EQ(marked(*picture.after, Mark::Result), "(* 5 (lambda (x) x))");
  EXPECT_EQ(marked(*picture.after, Mark::Changed), "5");
}

TEST(Marks, CountUtf16Units) {
  const Picture picture = pictureAt(*runBySubstitution("l3", "(list \"😀é\" (+ 1 2))"), 1);
  EXPECT_EQ(picture.before.parts.at(0).begin, 12U);
}

TEST(Marks, AFailingStepShowsItsRedexAndNoResult) {
  const auto run = runBySubstitution("l3", "(+ 1 (car (+ 2 3)))");
  const Picture picture = pictureAt(*run, run->length());
  EXPECT_EQ(marked(picture.before, Mark::Redex), "(car 5)");
  EXPECT_FALSE(picture.after);
}

TEST(Renaming, IsAStepAndPicksANameUsedNowhere) {
  EXPECT_EQ(traceOf("proc", "let f = proc (x_1) x in let x = 2 in (f x)  % x_2"),
            "rename: let f = proc (x_1) x in let x_3 = 2 in (f x_3)\n"
            "let: let x_3 = 2 in (proc (x_1) x x_3)\n"
            "let: (proc (x_1) x 2)\napply: x\nlookup: 10\n10");
}

TEST(Renaming, HappensOnlyWhereANameWouldBeCaptured) {
  EXPECT_EQ(traceOf("proc", "let f = proc (y) x in let x = (f 1) in x").find("rename"), std::string::npos);
}

TEST(Renaming, ProtectsPrimitivesAndNamesInsideLists) {
  EXPECT_PRED_FORMAT2(IsSubstring, "(lambda (+_1) (f +_1 1))",
                      traceOf("l2", "(((lambda (f) (lambda (+) (f + 1))) +) 2)"));
  EXPECT_PRED_FORMAT2(IsSubstring, "(let ((a_1 2)) ((car p)))",
                      traceOf("l3", "(define a 1) (let ((p (list (lambda () a)))) (let ((a 2)) ((car p))))"));
}

TEST(Renaming, TwoActivationsOfALetrecNeverPrintAlike) {
  const std::string trace = traceOf("l4",
                                    "(define make (lambda (n) (letrec ((get (lambda () n))) get)))\n"
                                    "((lambda (a b) (- (a) (b))) (make 5) (make 2))");
  EXPECT_PRED_FORMAT2(IsSubstring, "apply: (- (get) (get_1))\n", trace);
}

TEST(Renaming, ANameThatWillBeRedefinedIsLookedUp) {
  EXPECT_EQ(
      traceOf("l2", "(define f (lambda () 1)) (define g ((lambda (p) (lambda () (p))) f)) (define f 2) (g)"),
      "lookup: (define g ((lambda (p) (lambda () (p))) (lambda () 1)))\n"
      "apply: (define g (lambda () ((lambda () 1))))\n"
      "unfold: ((lambda () 1))\napply: 1\n1");
}

TEST(Renaming, KeepsKeywordsAndConstructorsFromCapture) {
  const std::pair<const char*, const char*> programs[] = {
      {"scheme", "(struct p (x)) ((lambda (v) ((lambda (p) (p-x v)) 0)) (p 1))"},
      {"scheme", "((lambda (f) ((lambda (if) (f if)) 1)) (lambda (n) (if n 2 3)))"},
      {"scheme", "((lambda (f) ((lambda (else) (f)) #f)) (lambda () (cond (else 2))))"},
      {"scheme", "((lambda (items) ((lambda (quote) (cons quote items)) 1)) '(a))"},
      {"letrec", "let f = proc (l) (proc (emptylist) null?(l) 1) in (f cdr(list(1)))"}};
  for (const auto& [language, source] : programs) {
    const auto run = runBySubstitution(language, source);
    ASSERT_FALSE(run->error()) << run->error()->message;
    for (uint64_t step = 1; step <= run->length(); ++step) {
      const std::string text = programAfter(*run->rewriting(), step, 80).value();
      EXPECT_EQ(answerOf(*runOnMachine(language, text)), answerOf(*run)) << text;
    }
  }
}

TEST(CourseScheme, ADefinitionOfSeveralValuesGoesInFrontAsOneForm) {
  EXPECT_PRED_FORMAT2(IsSubstring, "primitive: (define-values (x y) (values 3 4))\n(list (+ x y))\n",
                      traceOf("scheme", "(list (let () (define-values (x y) (values (+ 1 2) 4)) (+ x y)))"));
}

TEST(CourseScheme, AFormThatGivesNothingLeavesNoLastValue) {
  EXPECT_EQ(answerOf(*runBySubstitution("scheme", "1 (display 2)")), "no value");
}

TEST(CourseScheme, AnUnquotedTailKeepsItsDot) {
  EXPECT_PRED_FORMAT2(IsSubstring, "`(a . ,2)", traceOf("scheme", "((lambda (n) `(a . ,n)) 2)"));
}

TEST(CourseScheme, ANamedLetAndInternalDefinitionsGoToTopLevel) {
  EXPECT_EQ(traceOf("scheme", "(let loop ((i 0)) (when (> i 0) (loop 1)))"),
            "letrec: (loop 0)\nunfold: (when (> 0 0) (loop 1))\nprimitive: (when #f (loop 1))\nif-false: "
            "(void)\nno value");
  const auto run =
      runBySubstitution("scheme", "(define (f x) (define (g) x) (define y (g)) (+ y 1)) (- (f 4))");
  const Picture picture = pictureAt(*run, 2);
  EXPECT_EQ(picture.after->text, "(define y (g))\n(- (+ y 1))");
  EXPECT_EQ(picture.definitions, "(define (g) 4)");
}

TEST(CourseScheme, EachRoundOfADoIsACall) {
  EXPECT_EQ(traceOf("scheme", "((lambda (n) (do ((i n (- i 1))) ((zero? i) n) (display n))) 0)"),
            "apply: (do ((i 0 (- i 1))) ((zero? i) 0) (display 0))\n"
            "letrec: (%loop 0)\n"
            "unfold: (if (zero? 0) 0 (begin (display 0) (%loop (- 0 1))))\n"
            "primitive: (if #t 0 (begin (display 0) (%loop (- 0 1))))\n"
            "if-true: 0\n0");
}

TEST(CourseScheme, AnExpandedFormKeepsItsOwnSyntax) {
  EXPECT_EQ(traceOf("scheme", "((lambda (k) (case (+ k 1) [(1 2) `(low ,k)] [else 'high])) 1)"),
            "apply: (case (+ 1 1) [(1 2) `(low ,1)] [else 'high])\n"
            "primitive: (case 2 [(1 2) `(low ,1)] [else 'high])\n"
            "shorthand: '(low 1)\n(low 1)");
  EXPECT_EQ(traceOf("scheme",
                    "(define-datatype tree tree? (leaf (n number?)) (node (l tree?) (r tree?)))\n"
                    "(cases tree (leaf 4) (leaf (n) (* n n)) (node (l r) 0))"),
            "library: (cases tree (leaf 4) (leaf (n) (* n n)) (node (l r) 0))\n"
            "shorthand: (* 4 4)\nprimitive: 16\n16");
}

TEST(CourseScheme, TheLibraryCallsTheStudentsProceduresInSight) {
  const std::string source = "(define (double n) (* 2 n)) (length (map double '(1 2)))";
  EXPECT_EQ(traceOf("scheme", source),
            "unfold: (* 2 1)\nprimitive: 2\nunfold: (* 2 2)\nprimitive: 4\nlibrary: (length '(2 "
            "4))\nprimitive: 2\n2");
  const Picture picture = pictureAt(*runBySubstitution("scheme", source), 2);
  EXPECT_EQ(picture.before.text, "(double 1)");
  EXPECT_EQ(marked(picture.inside.at(0), Mark::Waiting), "(map double '(1 2))");
}

TEST(CourseScheme, AFaultInTheLibraryIsShownAtTheStudentsCall) {
  const auto run = runBySubstitution("scheme", "(car (map - (+ 1 2)))");
  const Picture picture = pictureAt(*run, run->length());
  EXPECT_EQ(picture.before.text, "(car (map - 3))");
  EXPECT_EQ(marked(picture.before, Mark::Redex), "(map - 3)");
}

TEST(CourseScheme, MutationByWayOfTheLibraryIsRefusedToo) {
  for (const char* source : {"(hash-set! (make-hash) 1 2)", "(amb 1 2)", "(let/cc k 1)"}) {
    EXPECT_EQ(answerOf(*runBySubstitution("scheme", source)), "error: not-in-language") << source;
  }
}

TEST(Layout, BreaksLinesAsAnEditorWould) {
  const auto scheme =
      runBySubstitution("l3", "(let ((limit 10) (f (lambda (n) n))) (if (< (f 1) limit) (f 100) (f 200)))");
  EXPECT_EQ(
      pictureAt(*scheme, 0, 32).before.text,
      "(let ((limit 10)\n      (f (lambda (n) n)))\n  (if (< (f 1) limit)\n      (f 100)\n      (f 200)))");
  const auto eopl =
      runBySubstitution("letrec", "letrec f(n) = if zero?(n) then 0 else -((f -(n,1)), -2) in (f 3)");
  EXPECT_EQ(
      pictureAt(*eopl, 0, 40).before.text,
      "letrec f(n) =\n         if zero?(n)\n         then 0\n         else -((f -(n, 1)), -2)\nin (f 3)");
}

TEST(Layout, ADeepTermShowsItsStartAndItsRedex) {
  const auto run =
      runBySubstitution("l2", "(define f (lambda (n) (+ n (f (+ n 1))))) (f 0)", {}, {.steps = 20'000});
  const Picture picture = pictureAt(*run, 20'000, 80);
  EXPECT_TRUE(picture.before.text.starts_with("(+ 0 (+ 1 (+ 2 "));
  EXPECT_PRED_FORMAT2(IsSubstring, "(f 9999)", picture.before.text);
  EXPECT_LT(picture.before.text.size(), 1000U);
  EXPECT_FALSE(programAfter(*run->rewriting(), 20'000, 80));
}

}  // namespace
}  // namespace ribcage
