#include "languages/scheme/course/macros/transcription.hpp"

#include "languages/scheme/course/macros/expander.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// `(a . (b c))` is the list `(a b c)`.
void attachTail(Datum& list, Datum tail) {
  list.kind = tail.isList() ? Datum::Kind::List : Datum::Kind::DottedList;
  if (!tail.isCombination()) return list.items.push_back(std::move(tail));
  for (Datum& item : tail.items) list.items.push_back(std::move(item));
}

}  // namespace

std::optional<Datum> Transcription::apply(const SyntaxRule& rule) {
  matches_.assign(rule.operands.endOfVariables, {});
  Subject operands = subjectOf(use_);
  operands.items = operands.items.subspan(1);
  if (!matchesItems(rule.operands, operands)) return std::nullopt;
  return fill(rule.result, 0);
}

Transcription::Subject Transcription::subjectOf(const Datum& datum) {
  const Data items = datum.items;
  if (datum.kind == Datum::Kind::DottedList) return {&datum, items.first(items.size() - 1), &items.back()};
  return datum.isList() ? Subject{&datum, items} : Subject{&datum, {}, &datum};
}

bool Transcription::matches(const SyntaxPattern& pattern, const Subject& subject) {
  charge(1);
  const Datum& source = *pattern.source;
  const Datum* given = subject.whole;
  switch (pattern.kind) {
    case SyntaxPattern::Kind::Anything: return true;
    case SyntaxPattern::Kind::Variable: matches_[pattern.firstVariable] = {subject}; return true;
    case SyntaxPattern::Kind::Literal:
      return given != nullptr && given->isSymbol() && names_.meansTheSame(*given, source, macro_.definition);
    case SyntaxPattern::Kind::Constant:
      return given != nullptr && given->kind == source.kind && given->text == source.text;
    case SyntaxPattern::Kind::Sequence: break;
  }
  if (source.kind != Datum::Kind::Vector) return matchesItems(pattern, subject);
  return given != nullptr && given->kind == Datum::Kind::Vector &&
         matchesItems(pattern, {given, given->items});
}

bool Transcription::matchesItems(const SyntaxPattern& pattern, const Subject& subject) {
  const bool hasTail = pattern.source->kind == Datum::Kind::DottedList;
  const size_t patterns = pattern.items.size() - (hasTail ? 1 : 0);
  const size_t required = patterns - (pattern.repeated ? 1 : 0);
  Data rest = subject.items;
  if (rest.size() < required) return false;
  if (!hasTail && (subject.last != nullptr || (rest.size() > required && !pattern.repeated))) return false;
  const size_t spare = rest.size() - required;
  for (size_t i = 0; i < patterns; ++i) {
    const bool repeats = i == pattern.repeated;
    const Data taken = rest.first(repeats ? spare : 1);
    if (!(repeats ? matchesEach(pattern.items[i], taken) : matches(pattern.items[i], subjectOf(taken[0]))))
      return false;
    rest = rest.subspan(taken.size());
  }
  if (!hasTail) return true;
  const bool isJustTail = rest.empty() && subject.last != nullptr;
  return matches(pattern.items.back(),
                 isJustTail ? subjectOf(*subject.last) : Subject{nullptr, rest, subject.last});
}

bool Transcription::matchesEach(const SyntaxPattern& pattern, Data items) {
  std::vector<Match> gathered(pattern.endOfVariables - pattern.firstVariable);
  charge(gathered.size());
  for (const Datum& item : items) {
    if (!matches(pattern, subjectOf(item))) return false;
    for (size_t i = 0; i < gathered.size(); ++i)
      gathered[i].repetitions.push_back(std::move(matches_[pattern.firstVariable + i]));
  }
  std::move(gathered.begin(), gathered.end(), matches_.begin() + pattern.firstVariable);
  return true;
}

// As far into the variable's repetitions as the ellipses entered so far lead.
const Transcription::Match& Transcription::currentMatch(const SyntaxTemplate::Occurrence& occurrence) const {
  const Match* match = &matches_[occurrence.variable];
  for (size_t level = occurrence.ellipses - occurrence.depth; level < rounds_.size(); ++level) {
    match = &match->repetitions[rounds_[level]];
  }
  return *match;
}

Datum Transcription::fill(const SyntaxTemplate& shape, uint32_t depth) {
  if (shape.occurrence) {
    const Subject& subject = currentMatch(*shape.occurrence).subject;
    if (subject.whole != nullptr) return copy(*subject.whole, depth);
    Datum rest = introduce(Datum::Kind::List, 0);
    for (const Datum& item : subject.items) rest.items.push_back(copy(item, depth + 1));
    if (subject.last != nullptr) attachTail(rest, copy(*subject.last, depth + 1));
    return rest;
  }
  const Datum& source = *shape.source;
  charge(1 + source.text.size() / sizeof(Datum), depth);
  Datum made = introduce(source.kind, source.context);
  made.text = source.text;
  made.brackets = source.brackets;
  const bool hasTail = source.kind == Datum::Kind::DottedList;
  for (size_t i = 0; i + (hasTail ? 1 : 0) < shape.items.size(); ++i)
    repeat(shape.items[i], 0, depth + 1, made.items);
  if (!hasTail) return made;
  Datum tail = fill(shape.items.back(), depth);
  if (made.items.empty()) return tail;
  attachTail(made, std::move(tail));
  return made;
}

void Transcription::repeat(const SyntaxTemplate& shape, size_t ellipsis, uint32_t depth,
                           std::vector<Datum>& items) {
  if (ellipsis == shape.repetitions.size()) return items.push_back(fill(shape, depth));
  const std::vector<SyntaxTemplate::Occurrence>& stepped = shape.repetitions[ellipsis];
  const size_t rounds = currentMatch(stepped[0]).repetitions.size();
  charge(stepped.size());
  for (const SyntaxTemplate::Occurrence& occurrence : stepped) {
    const size_t others = currentMatch(occurrence).repetitions.size();
    if (others == rounds) continue;
    failSyntax(use_.span,
               phrase("`{}` repeats two sequences side by side, but here one has {} and the other has {}.",
                      excerpt(use_.items[0].text), counted(rounds, "item"), counted(others, "item")));
  }
  for (size_t round = 0; round < rounds; ++round) {
    rounds_.push_back(round);
    repeat(shape, ellipsis + 1, depth, items);
    rounds_.pop_back();
  }
}

// It takes the use's span, so that whatever becomes of it points at what the student typed.
Datum Transcription::introduce(Datum::Kind kind, uint32_t originalContext) {
  uint32_t& context = contexts_[originalContext];
  if (context == 0) context = names_.addContext({originalContext, macro_.definition});
  return {.kind = kind, .span = use_.span, .context = context};
}

Datum Transcription::copy(const Datum& operand, uint32_t depth) {
  charge(1 + operand.text.size() / sizeof(Datum), depth);
  Datum made = {operand.kind, operand.span, operand.text, {}, operand.brackets, operand.id, operand.context};
  made.items.reserve(operand.items.size());
  for (const Datum& item : operand.items) made.items.push_back(copy(item, depth + 1));
  return made;
}

void Transcription::charge(size_t parts, uint32_t depth) {
  if (depth > limits_.nesting) failOnDeepExpansion(use_.span, limits_.nesting);
  partsSoFar_ += parts;
  if (partsSoFar_ <= limits_.expansionParts) return;
  throw Diagnostic{.kind = ErrorKind::Limit,
                   .message = phrase("Expanding `{}` went past the expansion limit of {} parts.",
                                     excerpt(use_.items[0].text), withCommas(limits_.expansionParts)),
                   .span = use_.span,
                   .hint = kEndlessExpansionHint,
                   .limit = "expansion"};
}

}  // namespace ribcage::course
