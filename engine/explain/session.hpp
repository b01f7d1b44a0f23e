#pragma once

#include <memory>
#include <string>

#include "explain/diagram/calls.hpp"
#include "explain/diagram/options.hpp"
#include "languages/load.hpp"
#include "machine/timeline.hpp"

namespace ribcage {

namespace diagram {
struct Picture;
}
class Lab;
namespace rewrite {
class Rewriting;
}

// One program, run or being run, and every view of it. Answers are JSON in the shapes of bindings/api/types.
class Session {
 public:
  explicit Session(const Request& request, TimelineSettings settings = {});
  ~Session();

  bool advance();
  void finish() {
    while (!advance()) {
    }
  }
  uint64_t length() const { return recording_ ? recording_->length() : 0; }
  std::string result() const;
  std::string state(uint64_t step);
  Lab& lab();  // derivations and comparisons

  diagram::Picture picture(uint64_t step, const DiagramOptions& options);
  std::string diagram(uint64_t step, const DiagramOptions& options);
  std::string exportDiagram(uint64_t step, DiagramFormat format, const DiagramOptions& options);

  const Request& request() const { return request_; }
  const Program& program() const { return *loaded_.program; }
  const std::optional<Diagnostic>& error() const { return recording_ ? recording_->error() : loaded_.error; }
  // Null if the program could not be loaded.
  Recording* recording() const { return recording_.get(); }
  // Null under substitution too.
  Timeline* timeline() const { return timeline_; }
  // Null except under substitution.
  rewrite::Rewriting* rewriting() const { return rewriting_; }

 private:
  Request request_;
  Loaded loaded_;
  std::unique_ptr<Recording> recording_;
  Timeline* timeline_ = nullptr;
  std::string backtrace_;  // of the error at `backtraceStep_`
  uint64_t backtraceStep_ = 0;
  diagram::CallHistory calls_;
  std::unique_ptr<Lab> lab_;
  rewrite::Rewriting* rewriting_ = nullptr;
};

}  // namespace ribcage
