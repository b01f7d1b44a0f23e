#include "syntax/reader.hpp"

#include <gtest/gtest.h>

#include "syntax/diagnostic.hpp"

namespace ribcage {
namespace {

using Kind = Datum::Kind;

// Strings and characters are marked, so that a test tells them from symbols.
std::string show(const Datum& datum) {
  if (datum.kind == Kind::String) return "s<" + datum.text + ">";
  if (datum.kind == Kind::Character) return "c<" + datum.text + ">";
  if (datum.kind == Kind::Number) return "n<" + datum.text + ">";
  if (datum.kind == Kind::Symbol || datum.kind == Kind::Boolean) return datum.text;
  std::string text = datum.kind == Kind::Vector ? "#(" : "(";
  for (const Datum& item : datum.items) {
    if (&item != datum.items.data()) text += ' ';
    if (datum.kind == Kind::DottedList && &item == &datum.items.back()) text += ". ";
    text += show(item);
  }
  return text + ")";
}

std::string read(const std::string& text, const Limits& limits = {}) {
  const Sources sources = {SourceFile("", text, Notation::SExpression)};
  try {
    std::string shown;
    for (const Datum& datum : readData(sources, 0, limits).data)
      shown += (shown.empty() ? "" : " ") + show(datum);
    return shown;
  } catch (const Diagnostic& error) {
    const Position at = sources[0].position(error.span.begin);
    return std::to_string(at.line) + ":" + std::to_string(at.column) + " " + error.message + " | " +
           error.hint;
  }
}

std::string hintOf(const std::string& text) {
  const std::string error = read(text);
  return error.substr(error.find(" | ") + 3);
}

TEST(Reader, ReadsListsOfEveryKind) {
  EXPECT_EQ(read("(a [b {c}] #(d) ())"), "(a (b (c)) #(d) ())");
  EXPECT_EQ(read("(a . b) (a b . c) (a . (b . (c))) (a . (b . c)) (a . 'b)"),
            "(a . b) (a b . c) (a b c) (a b . c) (a quote b)");
  EXPECT_EQ(read("(a . < . b) (a b . -> . c d)"), "(< a b) (-> a b c d)");
  EXPECT_EQ(read("'a `(b ,c ,@d)"), "(quote a) (quasiquote (b (unquote c) (unquote-splicing d)))");
}

TEST(Reader, TellsNumbersFromSymbols) {
  EXPECT_EQ(read("1 -2 +3 .5 5. 1/3 1e3 -1.5E-2 #xFF #e1.5 +inf.0"),
            "n<1> n<-2> n<+3> n<.5> n<5.> n<1/3> n<1e3> n<-1.5E-2> n<#xFF> n<#e1.5> n<+inf.0>");
  const std::string symbols = "+ - ... 1+ -1+ 1st-sub-exp 1e e3 1/ 1.2.3 inf.0 #%name #:key ↑ a.b Ab";
  EXPECT_EQ(read(symbols), symbols);
  EXPECT_EQ(read("|a b| |12| a\\ b"), "a b 12 a b");
  for (const char* text : {"", ".", "+", "1/0", "#b2", "#b1.2", "#x#x1", "#e+inf.0", "1/2e3", "#e"}) {
    EXPECT_FALSE(isNumberSyntax(text)) << text;
  }
}

TEST(Reader, TellsComplexNumbersFromSymbols) {
  EXPECT_EQ(read("+i -I 1+2i 1/2-.5i +inf.0i 1e2+1e-2i 1@2"),
            "n<+i> n<-I> n<1+2i> n<1/2-.5i> n<+inf.0i> n<1e2+1e-2i> n<1@2>");
  const std::string symbols = "i 1i +pi n+i 1e+2i +-i 1@ a@1 ->i";
  EXPECT_EQ(read(symbols), symbols);
}

TEST(Reader, ReadsBooleansCharactersAndStrings) {
  EXPECT_EQ(read("#t #F #true #false"), "#t #f #t #f");
  EXPECT_EQ(read(R"t(#\a #\space #\( #\) #\; #\x41 #\λ #\’)t"), "c<a> c< > c<(> c<)> c<;> c<A> c<λ> c<’>");
  EXPECT_EQ(read(R"("a\n\t\"\\" "\x41;\u03bb\101" "; #| kept")"), "s<a\n\t\"\\> s<AλA> s<; #| kept>");
}

TEST(Reader, SkipsComments) {
  EXPECT_EQ(read("a ; b\n#| c #| d |# \" |# e #;(f g) #; #; h i (j #;k)"), "a e (j)");
  std::string many;
  for (int i = 0; i < 100000; ++i) many += "#;";
  EXPECT_EQ(read(many), "1:199999 `#;` comments out the next form, but none follows. | ");
}

TEST(Reader, TakesTheLanguageFromAHeader) {
  const auto header = [](const std::string& text) {
    return readData({SourceFile("", text, Notation::SExpression)}, 0, {}).header;
  };
  EXPECT_EQ(header("; notes\n#lang racket/base\n1"), "racket/base");
  EXPECT_EQ(header("#lang planet neil/sicp\n1"), "neil/sicp");
  EXPECT_EQ(header("#reader(lib \"htdp-beginner-reader.ss\" \"lang\")((modname a))\n1"), "htdp");
  EXPECT_EQ(read("#lang eopl\n1"), "n<1>");
}

TEST(Reader, FoldsCaseOnRequest) {
  EXPECT_EQ(read(R"(A #ci(B |C|d \E "F" #\G #cs H I) J)"), "A (b Cd E s<F> c<G> H i) J");
  EXPECT_EQ(read("A #!fold-case B #!no-fold-case C"), "A b C");
  EXPECT_EQ(read("#!r6rs A"), "A");
  // The header is for course Scheme to obey.
  EXPECT_EQ(read("#lang r5rs\nA"), "A");
}

TEST(Reader, SaysWhatIsWrong) {
  EXPECT_EQ(read("(a (b)"), "1:1 This `(` is never closed. | Add a `)` at the end of line 1.");
  EXPECT_EQ(
      read("(a))"),
      "1:4 This `)` has nothing to close. | Remove it, or add the opening one that it was meant to match.");
  EXPECT_EQ(
      read("(a [b)"),
      "1:6 This `)` does not match the `[` that is open, from line 1. | Close that one with `]` first.");
  EXPECT_EQ(read("a \"b"), "1:3 This string is never closed. | End it with `\"`.");
  EXPECT_EQ(read("#| a"), "1:1 This comment is never closed. | End it with `|#`.");
  EXPECT_EQ(read(R"("\q")"), R"(1:2 `\q` means nothing in a string. | For a backslash itself, write `\\`.)");
  EXPECT_EQ(read("1/0"), "1:1 The fraction `1/0` divides by zero. | ");
  EXPECT_EQ(hintOf("# note"), "A comment starts with `;`.");
  for (const char* text : {"(. a)", "(a .)", "(a . b c)", ".", "#(a . b)"}) {
    EXPECT_NE(read(text).find("This dot is out of place."), std::string::npos) << text;
  }
  EXPECT_TRUE(
      read(std::string("a\0b", 3)).starts_with("1:2 The character U+0000 cannot be part of a program."));
  EXPECT_TRUE(read("a\xFF").starts_with("1:2 The character U+FFFD"));
}

TEST(Reader, GuessesFromIndentation) {
  EXPECT_EQ(hintOf("(define a (+ 1 2)\n(define b 3)"),
            "From the indentation, `(define a …` on line 1 should be closed by the end of line 1.");
  EXPECT_EQ(hintOf("(define f (lambda (n)\n  (cond ((= n 0) 1 ; (\n        (else \")\"))))\n(f 1)"),
            "From the indentation, `(…` on line 2 should be closed by the end of line 2.");
  EXPECT_EQ(hintOf("(define f\n(lambda (n)\n(* n n))\n(define g 1)"),
            "From the indentation, `(define f …` on line 1 should be closed by the end of line 3.");
  EXPECT_EQ(hintOf("(define f\n  (lambda (n)\n    n)\n; done\n"), "Add a `)` at the end of line 3.");
  EXPECT_EQ(hintOf("(if (< a b))\n    a\n    b)"),
            "From the indentation, line 2 belongs to `(if …`, which is closed too early, on line 1.");
  EXPECT_EQ(
      hintOf("(f \"a)\n(g \"b\")"),
      "The string on line 1 runs past the end of its line: its closing `\"` may be the one that is missing.");
}

TEST(Reader, NestsToTheLimitAndNoFurther) {
  const auto isRefused = [](const std::string& text) {
    return read(text).find("nesting limit") != std::string::npos;
  };
  EXPECT_FALSE(isRefused(std::string(1000, '(') + std::string(1000, ')')));
  EXPECT_TRUE(isRefused(std::string(1001, '(') + std::string(1001, ')')));
  EXPECT_FALSE(isRefused(std::string(1000, '\'') + "a"));
  EXPECT_TRUE(isRefused(std::string(1001, '\'') + "a"));
  for (const std::string unit : {"#(", "#ci", "(a . ", "#;(", "'#;"}) {
    std::string text;
    for (int i = 0; i < 5000; ++i) text += unit;
    EXPECT_TRUE(isRefused(text)) << unit;
  }
}

}  // namespace
}  // namespace ribcage
