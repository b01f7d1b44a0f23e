#include <gtest/gtest.h>

#include <random>

#include "syntax/messages.hpp"
#include "syntax/pasted.hpp"
#include "syntax/reader.hpp"
#include "syntax/scanner.hpp"
#include "syntax/utf8.hpp"

namespace ribcage {
namespace {

std::string plain(const std::string& text) {
  return makePlain(text, Notation::SExpression, {true, true}).text;
}

std::string where(const std::string& text, const std::string& part) {
  const Position at = SourceFile("", text, Notation::SExpression).position(text.find(part));
  return std::to_string(at.line) + ":" + std::to_string(at.column);
}

std::string line(const std::string& text, Notation notation = Notation::SExpression, size_t most = 100) {
  return oneLine({SourceFile("", text, notation)}, {0, 0, static_cast<uint32_t>(text.size())}, most);
}

std::string tokens(const std::string& text) {
  std::string shown;
  for (const Token& token : scanInfix({SourceFile("", text, Notation::Infix)}, 0)) shown += token.text + "|";
  return shown;
}

TEST(Utf8, RoundTripsAndSurvivesBadBytes) {
  for (const char32_t character : {0x00, 0x7F, 0x80, 0x7FF, 0x800, 0xFFFF, 0x10000, 0x10FFFF}) {
    std::string text;
    appendUtf8(text, character);
    size_t at = 0;
    EXPECT_EQ(decodeUtf8(text, at), character);
    EXPECT_EQ(at, text.size());
  }
  for (const char* bad :
       {"\x80", "\xC0\x80", "\xE2\x82", "\xED\xA0\x80", "\xF4\x90\x80\x80", "\xE0\x80\x80"}) {
    size_t at = 0;
    EXPECT_EQ(decodeUtf8(bad, at), kReplacementCharacter);
  }
  EXPECT_EQ(utf16Length("aé€😀"), 5U);
  EXPECT_EQ(utf8Prefix("a€b", 3), "a");
}

TEST(Positions, CountAsEditorsDo) {
  EXPECT_EQ(where("a\r\nb\rc\n\td", "d"), "4:2");
  EXPECT_EQ(where("é😀 x", "x"), "1:5");
  EXPECT_EQ(where("\uFEFFab", "b"), "1:2");
  std::string longLine;
  for (int i = 0; i < 1000; ++i) longLine += "😀";
  EXPECT_EQ(where(longLine + "x", "x"), "1:2001");
}

TEST(Positions, ReferToTheTextAsPasted) {
  const std::string text = "```\r\n(de\uFB01ne\u00A0\u200Eab\u200F ’c)\r\n```";
  const std::vector<Datum> items =
      readData({SourceFile("", text, Notation::SExpression)}, 0, {}).data.at(0).items;
  const auto typed = [&](const Datum& datum) {
    return text.substr(datum.span.begin, datum.span.end - datum.span.begin);
  };
  EXPECT_EQ(typed(items.at(0)), "de\uFB01ne");
  EXPECT_EQ(typed(items.at(1)), "ab");
  EXPECT_EQ(typed(items.at(2)), "’c");
}

TEST(Pasted, EachKindBecomesPlain) {
  EXPECT_EQ(plain("\uFEFFa\r\nb\rc"), "a\nb\nc");
  EXPECT_EQ(plain("a\u00A0\u1680\u2003\u2009\u202F\u205F\u3000b"), "a       b");
  EXPECT_EQ(plain("a\u200B\u200C\u200D\u200E\u202A\u202C\u2060\u2066\u2069\u061C\u00AD\uFEFFb"), "ab");
  EXPECT_EQ(plain("‘a ’b “c” „d“"), "'a 'b \"c\" \"d\"");
  EXPECT_EQ(plain("(− –1 a‐b ∗)"), "(- -1 a-b *)");
  EXPECT_EQ(plain("1 –> 1"), "1 --> 1");
  EXPECT_EQ(plain("ﬀ ﬁ ﬂ ﬃ ﬄ ﬅ ﬆ"), "ff fi fl ffi ffl st st");
  EXPECT_EQ(plain("（＋ １ 2）"), "(+ 1 2)");
  EXPECT_EQ(plain("(λ(x) λx xλ) (λ\u00A0(y) y)"), "(lambda(x) λx xλ) (lambda (y) y)");
  EXPECT_EQ(plain("[a [b]] (c] [d)"), "(a (b)) (c] [d)");
}

TEST(Pasted, StringsAndCommentsAreKept) {
  for (const char* text :
       {"\"it’s “so” − [ﬁne]\u00A0\"", "; ’ λ [a]", "#| “ |# a", "#\\’ #\\[ #\\\" a", "\"\n```\n\""}) {
    EXPECT_EQ(plain(text), text);
  }
  EXPECT_EQ(makePlain("−1 % − ’", Notation::Infix).text, "-1 % − ’");
}

TEST(Pasted, QuotesOfMixedKindsPairUp) {
  EXPECT_EQ(plain("“a\" “b”"), "\"a\" \"b\"");
  EXPECT_EQ(plain("(f \"a”)"), "(f \"a\")");
  EXPECT_EQ(plain("“say \"hi\"”"), "\"say \\\"hi\\\"\"");
}

TEST(Pasted, FencesGo) {
  EXPECT_EQ(plain("```scheme\na\n```\n"), "\na\n\n");
  EXPECT_EQ(plain("\n  ~~~~ racket \r\na\r\n  ~~~~"), "\n  \na\n  ");
  EXPECT_EQ(plain("```(f a)```"), "(f a)");
  EXPECT_EQ(plain("```\n(f a)```"), "\n(f a)");
  EXPECT_EQ(plain("`(f a)`\n"), "(f a)\n");
  EXPECT_EQ(plain("`(f ,a) ; not `code`"), "`(f ,a) ; not `code`");
}

TEST(Pasted, ChangesAreNamed) {
  EXPECT_EQ(
      describeChanges(makePlain("’a\u00A0−", Notation::SExpression)),
      "This text has unusual spaces, curly quotes and typeset dashes. It runs as the plain program would.");
}

TEST(Pasted, ChangesAccountForAllOfTheDifference) {
  const std::vector<std::string> pieces = {"(", ")",   "[", "]",      "［", " ",    "\r", "\n",
                                           "a", "λ",   "“", "”",      "\"", "\\",   ";",  "#",
                                           "|", "```", "`", "\u200B", "ﬁ",  "\xFF", "−"};
  std::mt19937 random(1);  // NOLINT(cert-msc32-c,cert-msc51-cpp)
  for (int round = 0; round < 5000; ++round) {
    std::string text;
    for (size_t count = random() % 14; count > 0; --count) text += pieces[random() % pieces.size()];
    const PlainText result = makePlain(text, Notation::SExpression, {true, true});
    std::string rebuilt;
    size_t at = 0;
    for (const PlainText::Change& change : result.changes) {
      ASSERT_LE(at, change.begin) << text;
      rebuilt += text.substr(at, change.begin - at) +
                 result.text.substr(change.plainBegin, change.plainEnd - change.plainBegin);
      at = change.end;
    }
    ASSERT_EQ(rebuilt + text.substr(at), result.text) << text;
  }
}

TEST(OneLine, DropsCommentsAndLayout) {
  EXPECT_EQ(line("( f  a ; why\n   #| so |# \"b  ;\" #\\; \n)"), "(f a \"b  ;\" #\\;)");
  EXPECT_EQ(line("-(a, % why\r\n\u00A0 −1)", Notation::Infix), "-(a, -1)");
  EXPECT_EQ(line("(é é é é)", Notation::SExpression, 5), "(é …");
  EXPECT_EQ(line("(a b   )", Notation::SExpression, 5), "(a b)");
}

TEST(Scanner, FollowsTheBook) {
  EXPECT_EQ(tokens("-(x-1,-2) zero? a_b % c\n==>"), "-|(|x-1|,|-2|)|zero?|a_b|==>||");
  EXPECT_EQ(tokens("let* x=1.5 $"), "let*|x|=|1|.|5|$||");
  EXPECT_EQ(tokens("#lang let\n[größe 変数 ×]"), "(|größe|変数|×|)||");
}

TEST(Messages, AreBuiltFromParts) {
  EXPECT_EQ(phrase("{} and {}.", "{}", std::string("b")), "{} and b.");
  EXPECT_EQ(counted(0, "step") + ", " + counted(1, "step") + ", " + counted(1234567, "step"),
            "no steps, 1 step, 1,234,567 steps");
  EXPECT_EQ(excerpt(std::string(61, 'a')), std::string(60, 'a') + "…");
}

}  // namespace
}  // namespace ribcage
