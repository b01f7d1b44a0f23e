// What course Scheme says of a file before it runs: its header, its notation and its pitfalls.
#include <gtest/gtest.h>

#include "loading.hpp"

namespace ribcage {
namespace {

void expectComplaint(const std::string& source, const std::string& start) {
  EXPECT_EQ(complaint("scheme", source).substr(0, start.size()), start) << source;
}

TEST(Headers, OfKnownLanguagesAreAccepted) {
  for (const std::string language : {"racket/base", "racket/gui", "scheme/base", "mzscheme", "sicp", "eopl",
                                     "plai", "planet neil/sicp", "r5rs", "r6rs", "r7rs", "htdp/isl+"}) {
    expectComplaint("#lang " + language + "\n1", "fine");
  }
  for (const std::string language :
       {"(lib \"eopl.ss\" \"eopl\")", "(lib \"racket/base\")", "(planet neil/sicp)"})
    expectComplaint("(module m " + language + " 1)", "fine");
  expectComplaint("#reader(lib \"htdp-beginner-reader.ss\" \"lang\")((modname a))\n1", "fine");
}

TEST(Headers, OfOtherLanguagesAreRefusedBeforeTheRestIsRead) {
  for (const std::string header : {"#lang typed/racket", "#lang plai/gc2/mutator", "#lang plai-typed",
                                   "#lang racket/unit", "#lang scribble/manual", "#!lazy", "#reader other"}) {
    expectComplaint(header + "\n@a{\"}", "not-in-language 1:1 `" + header + "` is not supported.");
  }
  expectComplaint("(module m lazy (a", "not-in-language 1:11 The language `lazy` is not supported.");
  expectComplaint("#lang racket\n(module m \"own.rkt\") (require 'm)", "not-in-language 2:11 The language");
  expectComplaint("#lang racket\n(a", "syntax 2:1 This `(` is never closed.");
}

TEST(Headers, OfTheBinaryFormatSayHowToSaveAsText) {
  for (const char* source : {"#reader(lib\"read.ss\"\"wxme\")WXME0108 ## \n\x01)", "WXME0108 ## \x01"})
    EXPECT_NE(complaint("", source).find("Save Definitions As Text"), std::string::npos) << source;
}

TEST(Notation, OfOtherSchemesIsRefusedByName) {
  for (const char* literal : {"#\"a\"", "#u8(1)", "#&1", "#s(a 1)", "#3(0)", "#0=(a . #0#)"})
    expectComplaint(std::string("'(") + literal + ")", "not-in-language 1:3 A ");
  expectComplaint("#'(let ((a 1)) . a)", "warning not-in-language 1:1 A syntax object");
}

TEST(Pitfalls, ContractsGetOneWarningInEachFile) {
  const std::string text =
      "(provide (contract-out [a any/c])) (define/contract a any/c 1) (define/contract b any/c 2)";
  const Loaded loaded = load({"scheme", text + "(require \"f.rkt\")", {}, {}, {{"f.rkt", text}}});
  ASSERT_FALSE(loaded.error);
  ASSERT_EQ(loaded.program->warnings.size(), 2U);
  EXPECT_EQ(loaded.program->warnings[0].message, "The contracts in this file are not checked.");
}

TEST(Pitfalls, AProcedureCannotDelay) {
  expectComplaint("(define (cons-stream a b) (cons a (delay b)))",
                  "warning type 1:10 As a procedure, `cons-stream` delays nothing");
  expectComplaint("(define delay (lambda (e) (lambda () e)))", "warning type 1:9 As a procedure, `delay`");
  expectComplaint("(define delay 5) (define-syntax-rule (cons-stream a b) (cons a (lambda () b)))", "fine");
}

TEST(Pitfalls, PromptsAreNamed) {
  expectComplaint("1\n> (+ 1 2)\n3\n> 4", "warning syntax 2:1 This `>` looks like a prompt");
  expectComplaint("1 ]=> (+ 1 2)", "syntax 1:3 This `]=>` looks like a prompt");
  expectComplaint(">\n(+ 1 2)", "fine");
  EXPECT_TRUE(complaint("l1", "> (+ 1 2)").starts_with("warning syntax 1:1 This `>` looks like a prompt"));
}

}  // namespace
}  // namespace ribcage
