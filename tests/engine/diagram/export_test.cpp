#include "engine/diagram/drawn.hpp"
#include "explain/export/text.hpp"

namespace ribcage::diagram {
namespace {

constexpr const char* kHostile =
    "(define </text><script> \"<img onerror=x>&\") (define b \"\\\\input{x} $%#_^~\") (define c "
    "'|\x1b[2J\u202e|)";

std::string exported(const char* source, DiagramFormat format) {
  Drawn run("l3", source);
  EXPECT_FALSE(run.session().error()) << run.session().error()->message;
  return run.session().exportDiagram(run.end(), format, {});
}

TEST(Export, TheUsersTextStaysTextInSvg) {
  const std::string svg = exported(kHostile, DiagramFormat::Svg);
  EXPECT_TRUE(says(svg, ">&lt;/text&gt;&lt;script&gt;</text>"));
  EXPECT_TRUE(says(svg, "&quot;&lt;img onerror=x&gt;&amp;&quot;"));
  EXPECT_FALSE(says(svg, "<script"));
  EXPECT_FALSE(says(svg, "<img"));
}

TEST(Export, TheUsersTextStaysTextInTikz) {
  const std::string tikz = exported(kHostile, DiagramFormat::Tikz);
  EXPECT_TRUE(says(tikz, R"(\symbol{92}input\symbol{123}x\symbol{125}\ \symbol{36}\symbol{37}\symbol{35})"));
  EXPECT_FALSE(says(tikz, "\\input"));
}

TEST(Export, NoFormatCarriesControlCharacters) {
  for (const DiagramFormat format : {DiagramFormat::Svg, DiagramFormat::Tikz, DiagramFormat::Text}) {
    EXPECT_FALSE(says(exported(kHostile, format), "\x1b"));
    EXPECT_FALSE(says(exported(kHostile, format), "\u202e"));
  }
}

TEST(Text, CountsWideAndCombiningCharacters) {
  EXPECT_EQ(columnsOf("ab"), 2);
  EXPECT_EQ(columnsOf("環境"), 4);
  EXPECT_EQ(columnsOf("e\u0301🙂"), 3);
}

TEST(Text, ClipsAndWrapsBetweenCharacters) {
  EXPECT_EQ(clip("abcd", 4), "abcd");
  EXPECT_EQ(clip("abcde", 4), "abc…");
  EXPECT_EQ(clip("環境環境", 6), "環境…");
  EXPECT_EQ(wrap("one two three four five", 9, 2), (std::vector<std::string>{"one two", "three fo…"}));
  EXPECT_EQ(wrap("abcdefg", 3, 5), (std::vector<std::string>{"abc", "def", "g"}));
}

TEST(Text, GivesLatexSomethingForEveryCharacter) {
  EXPECT_EQ(escapeLatex("λρ₀"), R"(\ensuremath{\lambda}\ensuremath{\rho}\textsubscript{0})");
  EXPECT_EQ(escapeLatex("環"), R"(\ribcagechar{74B0}{環})");
  EXPECT_EQ(escapeLatex("a--b"), "a-{}-b");
  EXPECT_EQ(printable("a\xff\tb"), "a\uFFFD b");
}

}  // namespace
}  // namespace ribcage::diagram
