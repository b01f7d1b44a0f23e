// Matching the arguments of a call to the parameters of its procedure. A keyword argument travels as two: a
// Label and the value. Only this file and the library's forwarding procedures ever see a Label.
#include <algorithm>

#include "runtime/primitives/course/procedures.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// The built-ins that take keywords in Racket which they may lack here, each with a space on either side.
constexpr std::string_view kKeywordsInRacket =
    " add-between box/c hash/c make-test-suite port->lines port->string pretty-display pretty-format "
    "pretty-print pretty-write raise-syntax-error struct->list vector-sort vector-sort! vector/c vectorof ~e "
    "~r ";

class ArgumentMatcher {
 public:
  ArgumentMatcher(Runtime& runtime, const Arguments& call, const Node* lambda)
      : runtime_(runtime), callee_(call[0]), lambda_(lambda), name_(nameOfProcedure(runtime, callee_)) {
    for (size_t i = 1; i < call.size(); ++i) {
      if (call[i].is(Tag::Label) && i + 1 < call.size()) {
        labelled_.insert(labelled_.end(), {call[i], call[i + 1]});
        ++i;
      } else {
        positional_.push_back(call[i]);
      }
    }
  }

  // The list that `apply` spreads must be its last argument.
  Value forApply() {
    if (name_ == "keyword-apply") labelKeywordLists();
    if (positional_.size() >= 2)
      positional_.insert(positional_.begin() + 1, labelled_.begin(), labelled_.end());
    return runtime_.heap.list(positional_);
  }

  Value forSignature(const Signature& signature) {
    const std::vector<Signature::Parameter>& parameters = signature.parameters;
    std::vector<Value> matched(parameters.size(), kUnassigned);
    for (size_t i = 0; i < labelled_.size() && !signature.takesAnyKeyword; i += 2) {
      const std::string& keyword = runtime_.nameOf(labelled_[i]);
      size_t place = 0;
      while (place < parameters.size() && parameters[place].keyword != keyword) ++place;
      runtime_.heap.charge(place);
      if (place == parameters.size()) failOnUnknown(signature, keyword);
      if (matched[place] != kUnassigned) failOnKeyword(signature, "{} was given `{}` twice.", keyword);
      matched[place] = labelled_[i + 1];
    }
    checkCount(signature);
    auto next = positional_.begin();
    for (size_t i = 0; i < parameters.size(); ++i) {
      if (parameters[i].keyword.empty() && next != positional_.end()) matched[i] = *next++;
      if (matched[i] != kUnassigned) continue;
      if (!parameters[i].isOptional)
        failOnKeyword(signature, "{} needs the keyword argument `{}`.", parameters[i].keyword);
      matched[i] = Value::tagged(Tag::Default);
    }
    matched.insert(matched.end(), next, positional_.end());
    if (signature.takesAnyKeyword) matched.insert(matched.end(), labelled_.begin(), labelled_.end());
    return runtime_.heap.list(matched);
  }

 private:
  // (keyword-apply procedure keywords values argument … list)
  void labelKeywordLists() {
    if (positional_.size() < 4) failOnArity(name_, 4, kAnyNumber, positional_.size());
    const Arguments args{runtime_, name_, positional_};
    const Heap& heap = runtime_.heap;
    if (lengthOfList(runtime_, args, 1) != lengthOfList(runtime_, args, 2))
      args.reject(2, "a list with a value for each keyword");
    for (Value keywords = args[1], given = args[2]; keywords.isPair(); given = heap.cdr(given)) {
      if (!heap.car(keywords).is(Tag::Keyword)) args.reject(1, "a list of keywords");
      labelled_.insert(labelled_.end(), {heap.car(keywords).retagged(Tag::Label), heap.car(given)});
      keywords = heap.cdr(keywords);
    }
    positional_.erase(positional_.begin() + 1, positional_.begin() + 3);
  }

  void checkCount(const Signature& signature) const {
    const size_t given = positional_.size();
    for (const auto [least, most] : signature.counts) {
      if (given >= least && given <= most) return;
    }
    if (signature.counts.size() != 1) {
      fail(ErrorKind::Arity,
           phrase("{} has no clause that takes {}.", subject(), counted(given, "argument")));
    }
    const std::string keywords = keywordsOf(signature);
    failOnArity(name_, signature.counts[0].least, signature.counts[0].most, given,
                keywords.empty() ? "" : phrase("That is besides its keyword arguments: {}.", keywords));
  }

  static std::string keywordsOf(const Signature& signature) {
    constexpr size_t kListedBytes = 300;
    std::string text;
    for (const Signature::Parameter& parameter : signature.parameters) {
      if (!parameter.keyword.empty() && text.size() < kListedBytes)
        text += phrase(text.empty() ? "`{}`" : ", `{}`", excerpt(parameter.keyword));
    }
    return text;
  }

  std::string subject() const { return name_.empty() ? "This procedure" : phrase("`{}`", excerpt(name_)); }

  [[noreturn]] void failOnKeyword(const Signature& signature, std::string_view pattern,
                                  std::string_view keyword) const {
    const std::string keywords = keywordsOf(signature);
    fail(ErrorKind::Arity,
         phrase(pattern, subject(), excerpt(keyword)) +
             (keywords.empty() ? " It takes no keywords." : phrase(" It takes {}.", keywords)),
         keywords.empty() ? phrase("To pass the keyword itself, quote it: `'{}`.", excerpt(keyword)) : "");
  }

  [[noreturn]] void failOnUnknown(const Signature& signature, std::string_view keyword) const {
    const bool isBuiltin =
        lambda_ == nullptr || runtime_.program.sources[lambda_->span.file].name().starts_with("<library>");
    if (isBuiltin && kKeywordsInRacket.find(phrase(" {} ", name_)) != std::string_view::npos) {
      fail(ErrorKind::NotInLanguage,
           phrase("The keyword argument `{}` of `{}` is not supported.", excerpt(keyword), name_));
    }
    failOnKeyword(signature, "{} does not take the keyword argument `{}`.", keyword);
  }

  Runtime& runtime_;
  Value callee_;
  const Node* lambda_;
  std::string_view name_;
  std::vector<Value> positional_;
  std::vector<Value> labelled_;  // each label, then its value
};

}  // namespace

Value matchArguments(Runtime& runtime, const Arguments& args) {
  const Value callee = args[0];
  const Node* lambda = lambdaOfProcedure(runtime, callee);
  const bool hasLabels =
      std::any_of(args.values.begin(), args.values.end(), [](Value value) { return value.is(Tag::Label); });
  if (callee.is(Tag::Primitive) && primitiveOf(callee).control == Control::Apply) {
    if (!hasLabels && primitiveOf(callee).name == "apply") return kFalse;
    return ArgumentMatcher(runtime, args, lambda).forApply();
  }
  if (lambda != nullptr && lambda->matchesArguments) {
    const Signature& signature = *lambda->signature;
    if (!hasLabels && signature.takesAnyKeyword) return kFalse;
    return ArgumentMatcher(runtime, args, lambda).forSignature(signature);
  }
  // With no parameters, every keyword is unknown.
  return hasLabels && callee.isProcedure() ? ArgumentMatcher(runtime, args, lambda).forSignature({}) : kFalse;
}

}  // namespace ribcage::course
