#include "explain/session.hpp"

#include "explain/lab.hpp"
#include "explain/stack/backtrace.hpp"
#include "rewrite/rewriting.hpp"
#include "syntax/json.hpp"

namespace ribcage {
namespace {

const char* statusOf(const std::optional<Diagnostic>& error) {
  if (!error) return "value";
  return error->kind == ErrorKind::Limit ? "limit" : "error";
}

void writeForms(Json& json, const Program& program, const Transcript& transcript) {
  const bool quotesData = program.language == "l3" || program.language == "l4";
  json.key("forms").beginArray();
  for (const Transcript::FormValue& form : transcript.values()) {
    json.beginObject().key("range").range(program.sources, form.span);
    json.field("text", quotesData && form.isData ? "'" + form.text : form.text);
    json.field("step", form.step).field("outputLength", form.outputUnits).endObject();
  }
  json.endArray();
}

void writeChecks(Json& json, const Program& program, const Transcript& transcript) {
  json.key("checks").beginObject();
  json.field("passed", transcript.checksPassed()).field("failed", transcript.checksFailed()).endObject();
  json.key("checkMarks").beginArray();
  for (const Transcript::Check& check : transcript.checks()) {
    json.beginObject().key("range").range(program.sources, check.span).field("step", check.step);
    json.field("passed", check.passed)
        .field("expected", check.expected)
        .field("actual", check.actual)
        .endObject();
  }
  json.endArray();
}

}  // namespace

Session::Session(const Request& request, TimelineSettings settings)
    : request_(request), loaded_(load(request)) {
  if (loaded_.error) return;
  if (program().semantics.model == Model::Substitution) {
    auto rewriting = std::make_unique<rewrite::Rewriting>(*loaded_.program, settings);
    rewriting_ = rewriting.get();
    recording_ = std::move(rewriting);
    return;
  }
  auto timeline = std::make_unique<Timeline>(*loaded_.program, settings);
  timeline_ = timeline.get();
  recording_ = std::move(timeline);
}

Session::~Session() = default;

bool Session::advance() {
  if (!recording_) return true;
  const bool wasOver = recording_->error().has_value();
  if (!recording_->advance()) return false;
  if (timeline_ != nullptr && error() && !wasOver) {
    backtrace_ = backtraceJson(*timeline_, timeline_->machine());
    backtraceStep_ = length();
  }
  return true;
}

std::string Session::result() const {
  const Transcript nothing(request_.limits);
  const Transcript& transcript = recording_ ? recording_->transcript() : nothing;
  Json json;
  json.beginObject().field("status", statusOf(error()));
  if (const auto& value = error() ? loaded_.valueOnError : transcript.lastValue())
    json.field("value", *value);
  json.key("values").beginArray();
  for (const Transcript::FormValue& form : transcript.values()) json.value(form.text);
  json.endArray().field("output", transcript.output()).field("steps", length());
  if (error()) {
    json.key("error").raw(
        diagnosticJson(program().sources, *error(), backtraceStep_ == length() ? backtrace_ : ""));
  }
  writeChecks(json, program(), transcript);
  writeForms(json, program(), transcript);
  return json.endObject().take();
}

}  // namespace ribcage
