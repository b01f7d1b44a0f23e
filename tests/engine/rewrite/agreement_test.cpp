// Substitution against the machine, on generated programs and on the corpus.
#include <gtest/gtest.h>

#include <algorithm>

#include "rewrite/print/picture.hpp"
#include "runs.hpp"
#include "support/corpus.hpp"
#include "support/program_generator.hpp"
#include "support/soak.hpp"

namespace ribcage {
namespace {

constexpr uint64_t kProgramsPerBatch = 500;
constexpr uint32_t kWidth = 60;

// Most are small, because running each step again costs the square of a program's size.
GeneratedProgram programFor(uint64_t seed) {
  const int depth = seed % 25 == 0 ? 4 : seed % 3 == 0 ? 3 : 2;
  return generateProgram(seed % 2 == 0 ? Family::Scheme : Family::Eopl, seed,
                         {.depth = depth, .captures = true, .courseForms = seed % 16 == 0});
}

// Each step, printed and run as a program of its own, must end as the whole run does.
void expectStepsToBePrograms(Session& run, Switches options, uint64_t& printed) {
  const std::string& language = run.request().language;
  options.erase("model");
  for (uint64_t step = 1; step <= run.length(); ++step) {
    const std::optional<std::string> source = programAfter(*run.rewriting(), step, kWidth);
    ASSERT_TRUE(source) << "step " << step;
    ASSERT_EQ(answerOf(*runOnMachine(language, *source, options)), answerOf(run)) << "step " << step << ":\n"
                                                                                  << *source;
    ++printed;
  }
}

class Generated : public testing::TestWithParam<uint64_t> {
 protected:
  static uint64_t firstSeed() { return GetParam() * kProgramsPerBatch; }
};

TEST_P(Generated, AgreeUnderEveryRepresentationAndAtEveryStep) {
  uint64_t values = 0;
  uint64_t renames = 0;
  uint64_t printed = 0;
  for (uint64_t seed = firstSeed(); seed < firstSeed() + kProgramsPerBatch; ++seed) {
    const auto [language, source] = programFor(seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + ":\n" + source);
    const auto run = runBySubstitution(language, source);
    ASSERT_NE(run->rewriting(), nullptr) << run->error()->message;
    for (const char* frames : {"ribs", "chain", "procedural", "nameless"}) {
      for (const char* letrec : {"circular", "rebuild"}) {
        ASSERT_EQ(outcomeOf(*runOnMachine(language, source, {{"frames", frames}, {"letrec", letrec}})),
                  outcomeOf(*run))
            << frames << " " << letrec;
      }
    }
    ASSERT_NO_FATAL_FAILURE(expectStepsToBePrograms(*run, {}, printed));
    values += run->error() ? 0 : 1;
    for (uint64_t step = 1; step <= run->length(); ++step) {
      renames += run->rewriting()->seek(step).event().rule == rewrite::Rule::Rename ? 1 : 0;
    }
  }
  // The programs must be worth testing with.
  EXPECT_GT(values, kProgramsPerBatch * 3 / 4);
  EXPECT_LT(values, kProgramsPerBatch);
  EXPECT_GT(renames, kProgramsPerBatch / 8);
  EXPECT_GT(printed, kProgramsPerBatch * 8);
}

TEST_P(Generated, AgreeInNormalOrderAndWithEagerCond) {
  const Limits limits = {.steps = 20'000};  // normal order may repeat work exponentially
  uint64_t printed = 0;
  uint64_t compared = 0;
  for (uint64_t seed = firstSeed(); seed < firstSeed() + kProgramsPerBatch; ++seed) {
    const auto [language, source] = programFor(seed);
    SCOPED_TRACE("seed " + std::to_string(seed) + ":\n" + source);
    Switches options = {{"passing", "name"}};
    if (seed % 5 < 2) options["cond"] = "eager";
    const auto run = runBySubstitution(language, source, options, limits);
    if (answerOf(*run) == "error: limit") continue;
    ++compared;
    ASSERT_EQ(outcomeOf(*runOnMachine(language, source, options)), outcomeOf(*run));
    if (run->length() < 60 && seed % 7 < 2) {
      ASSERT_NO_FATAL_FAILURE(expectStepsToBePrograms(*run, options, printed));
    }
  }
  EXPECT_GT(compared, kProgramsPerBatch * 9 / 10);
  EXPECT_GT(printed, kProgramsPerBatch);
}

INSTANTIATE_TEST_SUITE_P(Batches, Generated, testing::Range(uint64_t{0}, seedsToTry(1, 20)));

TEST(SchemesOwnForms, AgreeInBothModelsAndAtEveryStep) {
  const uint64_t count = seedsToTry(150, 5000);
  uint64_t printed = 0;
  for (uint64_t seed = 0; seed < count; ++seed) {
    const GeneratorOptions options = {
        .depth = seed % 4 == 0 ? 3 : 2, .captures = true, .courseForms = true, .templates = true};
    const auto [language, source] = generateProgram(Family::Scheme, seed, options);
    SCOPED_TRACE("seed " + std::to_string(seed) + ":\n" + source);
    const auto run = runBySubstitution(language, source);
    ASSERT_NE(run->rewriting(), nullptr) << run->error()->message;
    ASSERT_EQ(outcomeOf(*runOnMachine(language, source)), outcomeOf(*run));
    for (uint64_t step = 1; step <= run->length(); step += 1 + step / 8) {
      const std::optional<std::string> text = programAfter(*run->rewriting(), step, kWidth);
      if (!text) continue;
      ASSERT_EQ(answerOf(*runOnMachine(language, *text)), answerOf(*run)) << "step " << step << ":\n"
                                                                          << *text;
      ++printed;
    }
  }
  EXPECT_GT(printed, count * 3);
}

bool mentions(const std::string& source, std::initializer_list<const char*> words) {
  return std::any_of(words.begin(), words.end(),
                     [&](const char* word) { return source.find(word) != std::string::npos; });
}

// Every corpus program that substitution accepts must give what its comments say.
TEST(Corpus, GivesTheSameBySubstitution) {
  uint64_t served = 0;
  for (const std::string& path : corpus::paths()) {
    corpus::Case test = corpus::read(path);
    if (test.directive("limits") || test.directive("error") == "limit") continue;
    test.request.options["model"] = "substitution";
    Session session(test.request);
    if (session.rewriting() == nullptr) continue;
    session.finish();
    if (session.error() && session.error()->limit == "term") continue;
    EXPECT_EQ(corpus::differences(test, session), "") << path;
    // Text does not record identity, the state of the random numbers, or how much input has been read.
    const bool isRepeatable = test.request.input.empty() &&
                              !mentions(test.request.source, {"eq?", "eqv?", "memq", "assq", "random"});
    for (uint64_t step = 0; step <= session.length(); step += 1 + step / 2) {
      EXPECT_EQ(pictureOf(*session.rewriting(), step, kWidth).step, step) << path;
      const std::optional<std::string> source = programAfter(*session.rewriting(), step, kWidth);
      if (!source || !isRepeatable) continue;
      Request again = test.request;
      again.source = *source;
      again.language = session.program().language;
      again.options.erase("model");
      Session rerun(again);
      rerun.finish();
      // The form that gave the last value may be over, and a name that has lost its binder may be a
      // built-in's.
      if (answerOf(rerun) == "no value" || (session.error() && answerOf(rerun) == "error: not-in-language"))
        continue;
      EXPECT_EQ(answerOf(rerun), answerOf(session)) << path << ", step " << step << ":\n" << *source;
    }
    ++served;
  }
  EXPECT_GT(served, 100U);
}

}  // namespace
}  // namespace ribcage
