// Generated programs, here and in Guile.
#include <gtest/gtest.h>
#include <unistd.h>

#include <cstdio>
#include <filesystem>
#include <fstream>
#include <set>

#include "runs.hpp"
#include "support/program_generator.hpp"

namespace ribcage {
namespace {

constexpr uint64_t kPrograms = 1000;

// Runs each program in a module of its own, and writes a line for it: its output, a bar, and its value or
// "error". Guile's evaluator takes operands from left to right, as we do.
constexpr const char* kDriver = R"(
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

std::vector<std::string> askGuile(const std::string& script) {
  const auto path =
      std::filesystem::temp_directory_path() / ("ribcage-oracle-" + std::to_string(getpid()) + ".scm");
  std::ofstream(path) << script;
  std::vector<std::string> lines = {""};
  // NOLINTNEXTLINE(cert-env33-c): the command is ours
  if (FILE* guile = popen(("guile --no-auto-compile -s '" + path.string() + "'").c_str(), "r")) {
    for (int c = fgetc(guile); c != EOF; c = fgetc(guile)) {
      if (c == '\n') {
        lines.emplace_back();
      } else {
        lines.back() += static_cast<char>(c);
      }
    }
    pclose(guile);
  }
  std::filesystem::remove(path);
  lines.pop_back();
  return lines;
}

std::string inDriversWords(const Session& run) {
  const std::string ours = "#<void>";
  const Transcript& transcript = run.recording()->transcript();
  std::string line =
      transcript.output() + "|" + (run.error() ? "error" : transcript.lastValue().value_or(ours));
  for (size_t at = line.find(ours); at != std::string::npos; at = line.find(ours))
    line.replace(at, ours.size(), "#<unspecified>");
  return line;
}

TEST(Oracle, GeneratedProgramsGiveWhatGuileGives) {
  std::vector<GeneratedProgram> programs;
  std::string script = kDriver;
  for (uint64_t seed = 0; seed < kPrograms; ++seed) {
    programs.push_back(generateProgram(
        Family::Scheme, seed,
        {.mutation = seed % 3 == 0, .captures = seed % 5 == 0, .courseForms = seed % 2 == 0}));
    script += "(run '(" + programs.back().source + "))\n";
  }
  const std::vector<std::string> expected = askGuile(script);
  ASSERT_EQ(expected.size(), programs.size()) << "This test needs the command `guile`.";
  for (size_t i = 0; i < programs.size(); ++i) {
    for (const std::string& language : std::set<std::string>{"scheme", programs[i].language}) {
      const auto run = runOnMachine(language, programs[i].source);
      ASSERT_NE(run->recording(), nullptr) << run->error()->message << "\n" << programs[i].source;
      // In Scheme itself, a `cond` may run out of clauses.
      if (language == "l4" && answerOf(*run) == "error: no-clause") continue;
      ASSERT_EQ(inDriversWords(*run), expected[i]) << language << ", seed " << i << ":\n"
                                                   << programs[i].source;
    }
  }
}

}  // namespace
}  // namespace ribcage
