// Generated programs, here and in Guile or Racket.
#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <set>

#include "runs.hpp"
#include "support/program_generator.hpp"
#include "support/soak.hpp"

namespace ribcage {
namespace {

constexpr uint64_t kPrograms = 1000;

// Runs each program in a module of its own, and writes a line for it: its output, a bar, and its value or
// "error". Guile's evaluator takes operands from left to right, as we do.
constexpr const char* kGuileDriver = R"(
(define (run forms)
  (let ((module (make-fresh-user-module)))
    (let ((answer (catch #t
                    (lambda ()
                      (let next ((forms forms) (value #f))
                        (if (null? forms) value (next (cdr forms) (eval (car forms) module)))))
                    (lambda failure 'error))))
      (display "|")
      (write answer)
      (newline))))
)";

// The same for Racket, where a body costs far less than a namespace.
constexpr const char* kRacketDriver = R"(
(define (run forms)
  (printf "|~s~n" (with-handlers ([(const #t) (const 'error)]) (eval `(let () ,@forms)))))
)";

std::vector<std::string> askOracle(const std::string& command, const std::string& script) {
  const auto path =
      std::filesystem::temp_directory_path() / ("ribcage-oracle-" + std::to_string(getpid()) + ".scm");
  std::ofstream(path) << script;
  std::vector<std::string> lines = {""};
  // NOLINTNEXTLINE(cert-env33-c): the command is ours
  if (FILE* oracle = popen((command + " '" + path.string() + "'").c_str(), "r")) {
    for (int c = fgetc(oracle); c != EOF; c = fgetc(oracle)) {
      if (c == '\n') {
        lines.emplace_back();
      } else {
        lines.back() += static_cast<char>(c);
      }
    }
    pclose(oracle);
  }
  std::filesystem::remove(path);
  lines.pop_back();
  return lines;
}

constexpr std::string_view kVoidText = "#<void>";

std::string inDriversWords(const Session& run) {
  const Transcript& transcript = run.recording()->transcript();
  return transcript.output() + "|" +
         (run.error() ? "error" : transcript.lastValue().value_or(std::string(kVoidText)));
}

std::string inGuilesWords(const Session& run) {
  std::string line = inDriversWords(run);
  for (size_t at = line.find(kVoidText); at != std::string::npos; at = line.find(kVoidText))
    line.replace(at, kVoidText.size(), "#<unspecified>");
  return line;
}

TEST(Oracle, GeneratedProgramsGiveWhatGuileGives) {
  std::vector<GeneratedProgram> programs;
  std::string script = kGuileDriver;
  for (uint64_t seed = 0; seed < kPrograms; ++seed) {
    programs.push_back(generateProgram(
        Family::Scheme, seed,
        {.mutation = seed % 3 == 0, .captures = seed % 5 == 0, .courseForms = seed % 2 == 0}));
    script += "(run '(" + programs.back().source + "))\n";
  }
  const std::vector<std::string> expected = askOracle("guile --no-auto-compile -s", script);
  ASSERT_EQ(expected.size(), programs.size()) << "This test needs the command `guile`.";
  for (size_t i = 0; i < programs.size(); ++i) {
    for (const std::string& language : std::set<std::string>{"scheme", programs[i].language}) {
      const auto run = runOnMachine(language, programs[i].source);
      ASSERT_NE(run->recording(), nullptr) << run->error()->message << "\n" << programs[i].source;
      // In Scheme itself, a `cond` may run out of clauses.
      if (language == "l4" && answerOf(*run) == "error: no-clause") continue;
      ASSERT_EQ(inGuilesWords(*run), expected[i]) << language << ", seed " << i << ":\n"
                                                  << programs[i].source;
    }
  }
}

TEST(Oracle, SchemesOwnFormsGiveWhatRacketGives) {
  const uint64_t count = seedsToTry(150, 5000);
  std::vector<std::string> sources;
  std::string script = kRacketDriver;
  for (uint64_t seed = 0; seed < count; ++seed) {
    const GeneratorOptions options = {
        .depth = 3, .mutation = seed % 3 != 0, .captures = true, .courseForms = true, .templates = true};
    sources.push_back(generateProgram(Family::Scheme, seed, options).source);
    script += "(run '(" + sources.back() + "))\n";
  }
  const std::vector<std::string> expected = askOracle("racket -l racket -f", script);
  ASSERT_EQ(expected.size(), sources.size()) << "This test needs the command `racket`.";
  uint64_t values = 0;
  for (size_t i = 0; i < sources.size(); ++i) {
    const auto run = runOnMachine("scheme", sources[i]);
    ASSERT_NE(run->recording(), nullptr) << run->error()->message << "\n" << sources[i];
    ASSERT_EQ(inDriversWords(*run), expected[i]) << "seed " << i << ":\n" << sources[i];
    values += run->error() ? 0 : 1;
  }
  EXPECT_GT(values, count / 2);
}

}  // namespace
}  // namespace ribcage
