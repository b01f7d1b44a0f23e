#include "explain/lab.hpp"

#include "explain/rules/rulebook.hpp"

namespace ribcage {
namespace {

constexpr uint32_t kExportedJudgements = 2000;  // of one form
constexpr int kExportedColumns = 100;
constexpr size_t kExportedInAll = 20'000;
constexpr uint64_t kExportedSteps = 50'000'000;

std::string exported(const std::vector<Derivation>& derivations, std::string_view format) {
  if (format == "svg") return derivationSvg(derivations);
  return format == "latex" ? derivationLatex(derivations) : derivationText(derivations);
}

std::vector<Derivation> deriveEveryForm(Timeline& timeline) {
  std::vector<Derivation> derivations;
  size_t judgements = 0;
  for (uint64_t step = 1; step <= timeline.length() && judgements < kExportedInAll; ++step) {
    if (timeline.seek(step).event().kind == StepKind::Report) continue;
    DerivationBuilder builder(
        timeline, {step, DerivationQuery::Root::Next, "", {{}, {}, kExportedJudgements}, kExportedSteps});
    while (!builder.advance()) {
    }
    Derivation derivation = builder.take();
    if (derivation.judgements.empty()) continue;
    layOut(derivation, kExportedColumns);
    const uint64_t last = derivation.judgements.front().last;
    judgements += derivation.judgements.size();
    derivations.push_back(std::move(derivation));
    if (last == 0) break;
    step = std::max(step, last);
  }
  return derivations;
}

}  // namespace

Lab& Session::lab() {
  if (!lab_) lab_ = std::make_unique<Lab>(*this);
  return *lab_;
}

void Lab::forgetIfRunGrew() {
  if (length_ == session_.length()) return;
  length_ = session_.length();
  query_.reset();
  comparison_.reset();
}

bool Lab::prepareDerivation(const DerivationQuery& query) {
  if (session_.timeline() == nullptr) return true;
  forgetIfRunGrew();
  if (query_ != query) {
    query_ = query;
    builder_ = std::make_unique<DerivationBuilder>(*session_.timeline(), query);
  }
  if (builder_ && builder_->advance()) {
    derivation_ = builder_->take();
    builder_.reset();
  }
  return !builder_;
}

const Derivation& Lab::laidOut(const DerivationQuery& query, int columns) {
  while (!prepareDerivation(query)) {
  }
  layOut(derivation_, columns);
  return derivation_;
}

std::string Lab::derivation(const DerivationQuery& query, std::string_view format, int columns) {
  laidOut(query, columns);
  return format == "json" ? derivationJson(derivation_, session_.program().sources)
                          : exported({derivation_}, format);
}

std::string Lab::derivations(std::string_view format) {
  if (session_.timeline() != nullptr) return exported(deriveEveryForm(*session_.timeline()), format);
  // Judgements speak of environments, so a program that was rewritten is run again with them.
  Request request = session_.request();
  request.options.erase("model");
  request.limits.steps = std::min(request.limits.steps, kExportedSteps);
  Session again(request);
  again.finish();
  return exported(
      again.timeline() != nullptr ? deriveEveryForm(*again.timeline()) : std::vector<Derivation>(), format);
}

bool Lab::prepareComparison(const Options& options) {
  if (!session_.advance()) return false;
  forgetIfRunGrew();
  if (!comparison_ || options_ != options) {
    options_ = options;
    comparison_.reset();  // its run's memory is free before the next one's is taken
    comparison_ = std::make_unique<Comparison>(session_, options);
  }
  return comparison_->advance();
}

std::string Lab::comparison(const Options& options) {
  while (!prepareComparison(options)) {
  }
  return comparison_->json();
}

std::string rulesJson(const Request& request) {
  const Loaded loaded = load(request);
  return Rulebook(loaded.program->language, loaded.program->semantics).json();
}

}  // namespace ribcage
