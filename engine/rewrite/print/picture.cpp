#include "rewrite/print/picture.hpp"

#include <algorithm>

#include "rewrite/print/read_back.hpp"
#include "syntax/utf8.hpp"

namespace ribcage::rewrite {
namespace {

constexpr size_t kTermBytes = 32 << 10;
constexpr size_t kPhraseBytes = 60;
constexpr size_t kPendingShown = 12;
constexpr size_t kLevelsShown = 3;
constexpr size_t kNamesShown = 6;
constexpr Extent kExtentOfPhrase = {40, 0, 12, kPhraseBytes};

std::string phraseOf(const Program& program, const Expr& expr) {
  Layout layout;
  write(layout, program, expr);
  const std::string text = layout.render(kOneLine).text;
  return text.size() <= kPhraseBytes ? text : std::string(utf8Prefix(text, kPhraseBytes - 1)) + kEllipsis;
}

// A budget of parts bounds most terms, but not one with thousands of clauses, or with very long names.
MarkedText clipped(MarkedText marked) {
  if (marked.text.size() <= kTermBytes) return marked;
  marked.text = std::string(utf8Prefix(marked.text, kTermBytes)) + kEllipsis;
  const auto units = static_cast<uint32_t>(utf16Length(marked.text));
  while (!marked.parts.empty() && marked.parts.back().begin >= units) marked.parts.pop_back();
  for (MarkedText::Part& part : marked.parts) part.end = std::min(part.end, units);
  return marked;
}

MarkedText textOf(const Program& program, Expr expr, uint32_t width) {
  Layout layout;
  writeTopLevel(layout, program, std::move(expr));
  return clipped(layout.render(width));
}

std::string definitionsText(const Program& program, const std::vector<Expr>& definitions, uint32_t width) {
  Layout layout;
  writeDefinitions(layout, program, definitions);
  std::string text = clipped(layout.render(width)).text;
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

Expr* findMarked(Expr& expr, Mark mark) {
  if (expr.mark == mark) return &expr;
  for (Expr& child : expr.children) {
    if (Expr* found = findMarked(child, mark)) return found;
  }
  return nullptr;
}

bool isVariableOf(const Node* node, const Scope& scope) {
  return node != nullptr && node->kind == NodeKind::Variable && node->address.scope == &scope;
}

// Marks what stands where the text has one of the scope's parameters. A nested copy of the same binding form
// has variables of its own.
void markParameters(Expr& expr, const Scope& scope) {
  if (isVariableOf(expr.place, scope)) {
    if (expr.place->address.index < scope.parameters) expr.mark = Mark::Changed;
  } else if (expr.place == nullptr || expr.place == expr.node) {
    for (Expr& child : expr.children) markParameters(child, scope);
  }
}

// Marks the renamed binder, spelt `name`, and its uses.
void markName(Expr& expr, const Event& event, const std::string& name) {
  if (expr.node != nullptr && expr.node->scope == event.scope && event.index < expr.names.size() &&
      expr.names[event.index] == name) {
    expr.markedName = event.index;
  }
  if (expr.kind == NodeKind::Variable && isVariableOf(expr.node, *event.scope) && expr.text == name &&
      !expr.lifted) {
    expr.mark = Mark::Changed;
  }
  for (Expr& child : expr.children) markName(child, event, name);
}

void describeBinding(Picture& picture, const Program& program, Expr& redex) {
  const Scope& scope = *picture.event.scope;
  const bool isCall = redex.kind == NodeKind::Call;
  Expr& binder = isCall ? redex.children[0] : redex;
  if (!binder.names.empty()) markParameters(binder.children.back(), scope);
  if (redex.kind == NodeKind::Unpack) return;
  picture.moreNames = scope.parameters - std::min<size_t>(scope.parameters, kNamesShown);
  const size_t first = isCall ? 1 : 0;
  std::vector<Expr> operands = redex.children;
  if (scope.owner->variadic && redex.children.size() >= scope.parameters) {
    Expr rest = {.kind = NodeKind::Primitive, .text = "list"};
    rest.children.assign(redex.children.begin() + scope.parameters, redex.children.end());
    operands.resize(scope.parameters);
    operands.push_back(std::move(rest));
  }
  for (size_t i = 0; i < std::min<size_t>(scope.parameters, kNamesShown) && first + i < operands.size();
       ++i) {
    picture.names.push_back(i < binder.names.size() ? binder.names[i] : scope.binders[i].name);
    picture.arguments.push_back(phraseOf(program, operands[first + i]));
  }
}

void describeRedex(Picture& picture, const Program& program, Expr& redex) {
  const Event& event = picture.event;
  picture.redex = phraseOf(program, redex);
  if (!redex.children.empty()) picture.subject = phraseOf(program, redex.children[0]);
  picture.name = redex.kind == NodeKind::Call ? picture.subject : redex.text;
  if (event.rule == Rule::Rename || event.rule == Rule::Separate) {
    picture.name = Names::spell(*event.scope, event.index, event.oldSuffix);
    picture.fresh = Names::spell(*event.scope, event.index, event.suffix);
    markName(redex, event, picture.name);
  } else if (event.rule == Rule::Letrec) {
    picture.names.assign(redex.names.begin(), redex.names.begin() + static_cast<ptrdiff_t>(std::min(
                                                                        redex.names.size(), kNamesShown)));
    picture.moreNames = redex.names.size() - picture.names.size();
  } else if (event.scope != nullptr) {
    describeBinding(picture, program, redex);
  }
}

void describeResult(Picture& picture, const Program& program, Expr& result) {
  const Event& event = picture.event;
  picture.result = phraseOf(program, result);
  if (!picture.fresh.empty()) return markName(result, event, picture.fresh);
  if (event.scope == nullptr || event.scope->owner == nullptr) return;
  if (isVariableOf(event.scope->owner->body(), *event.scope)) return;
  for (Expr& child : result.children) markParameters(child, *event.scope);
}

void readPending(Picture& picture, const Rewriter& rewriter) {
  const std::vector<Layer>& layers = rewriter.state().layers;
  picture.pending.clear();
  picture.morePending = 0;
  const size_t redexes = rewriter.state().phase == Rewriter::Phase::Ready ? 1 : 0;
  for (size_t i = layers.size() - std::min(redexes, layers.size()); i-- > 0;) {
    const bool isOpaque = layers[i].role == Layer::Role::Opaque;
    if (!isOpaque && (layers[i].role != Layer::Role::Form || layers[i].quiet)) continue;
    if (picture.pending.size() == kPendingShown) {
      ++picture.morePending;
      continue;
    }
    ReadBack read(rewriter, kExtentOfPhrase);
    const Expr expr =
        isOpaque ? read.term(rewriter.state().stack[layers[i].base]) : read.layer(i, Expr{.text = "□"});
    picture.pending.push_back(
        {phraseOf(rewriter.program(), expr), rewriter.program().nodes[layers[i].site].span});
  }
}

// Reads the innermost term, and into the picture all that surrounds it.
Expr readState(Picture& picture, std::vector<Expr>& definitions, const Rewriter& rewriter, Mark mark,
               uint32_t width) {
  const Program& program = rewriter.program();
  ReadBack read(rewriter, kExtentOfView);
  Expr expr = read.level(0, mark);
  picture.inside.clear();
  for (size_t i = std::min(read.levels() - 1, kLevelsShown); i > 0; --i) {
    picture.inside.push_back(textOf(program, read.level(i, mark), width));
  }
  // The terms before and after the step may each need some that the other does not.
  for (const Expr& definition : read.definitions()) {
    const auto isSame = [&](const Expr& known) { return known.text == definition.text; };
    if (std::none_of(definitions.begin(), definitions.end(), isSame)) definitions.push_back(definition);
  }
  if (picture.booleans.empty()) picture.booleans = definitionsText(program, read.booleans(), width);
  picture.definitions = definitionsText(program, definitions, width);
  picture.statement = rewriter.state().statement;
  readPending(picture, rewriter);
  return expr;
}

// The definition of the procedure that the redex calls by name, if it does.
std::optional<Expr> calledDefinition(const Rewriter& rewriter) {
  const Rewriter::State& state = rewriter.state();
  const size_t base = state.layers.back().base;
  if (!Terms::is(state.stack[base], NodeKind::Call) || base + 1 == state.stack.size()) return std::nullopt;
  const Value callee = state.stack[base + 1];
  if (!Terms::is(callee, NodeKind::Variable)) return std::nullopt;
  Expr definition = ReadBack(rewriter, kExtentOfView)
                        .definition(rewriter.terms().node(callee).name, rewriter.contentOf(callee));
  definition.lifted = Terms::isDefinition(rewriter.terms().detail(callee));
  return definition;
}

bool leavesTerm(const Rewriter& rewriter) {
  const Rule rule = rewriter.event().rule;
  if (rule == Rule::Start || rule == Rule::Answer || rule == Rule::Check || rule == Rule::Fail ||
      rule == Rule::Raise) {
    return false;
  }
  return rule != Rule::Define || rewriter.state().focus != kVoid;
}

// A state with no term is shown by the form that it is about.
MarkedText sourceOf(const Program& program, Span span, Mark mark) {
  std::string text = oneLine(program.sources, span, kExtentOfView.datumBytes);
  const auto units = static_cast<uint32_t>(utf16Length(text));
  return {std::move(text), {{mark, 0, units}}};
}

Picture pictureOfStart(Rewriting& rewriting, uint32_t width) {
  Picture picture;
  if (rewriting.lastReplayable() == 0) return picture;
  const Rewriter& rewriter = rewriting.seekRedex(1);
  if (!rewriter.atRedex()) return picture;
  std::vector<Expr> definitions;
  Expr first = readState(picture, definitions, rewriter, Mark::Redex, width);
  if (const Expr* redex = findMarked(first, Mark::Redex))
    picture.redex = phraseOf(rewriting.program(), *redex);
  picture.before = textOf(rewriting.program(), std::move(first), width);
  picture.pending.clear();
  picture.morePending = 0;
  return picture;
}

// The cycle is found late, so until then the text decides whether it has begun.
uint64_t periodAt(Rewriting& rewriting, const Picture& picture, uint32_t width) {
  const std::optional<Cycle>& cycle = rewriting.cycle();
  if (!cycle || picture.step < cycle->period || !picture.after) return 0;
  if (picture.step >= cycle->start + cycle->period) return cycle->period;
  const Rewriter& rewriter = rewriting.seekRedex(picture.step - cycle->period + 1);
  if (rewriter.state().statement != picture.statement) return 0;
  ReadBack read(rewriter, kExtentOfView);
  const bool same = textOf(rewriting.program(), read.level(0, Mark::None), width).text == picture.after->text;
  return same && read.isComplete() && read.levels() == 1 ? cycle->period : 0;
}

}  // namespace

Picture pictureOf(Rewriting& rewriting, uint64_t step, uint32_t width) {
  const Program& program = rewriting.program();
  if (step > rewriting.lastReplayable()) {
    Picture picture = pictureOf(rewriting, rewriting.lastReplayable(), width);
    if (picture.after) picture.before = {picture.after->text};
    picture.after.reset();
    picture.step = rewriting.length();
    picture.event.rule = Rule::Fail;
    return picture;
  }
  if (step == 0) return pictureOfStart(rewriting, width);

  Picture picture = {.step = step};
  const Rewriter& rewriter = rewriting.seekRedex(step);
  const std::vector<Layer>& layers = rewriter.state().layers;
  // A check of a definition has no value in focus, and a constant past a limit fails before there is a term.
  const bool hasTerm = !layers.empty() && (layers.size() > 1 || rewriter.state().focus != kVoid);
  std::vector<Expr> definitions;
  Expr before = hasTerm ? readState(picture, definitions, rewriter, Mark::Redex, width) : Expr{};
  const std::optional<Expr> called = hasTerm ? calledDefinition(rewriter) : std::nullopt;
  picture.statement = rewriter.state().statement;

  rewriting.takeStep();
  picture.event = rewriter.event();
  picture.outputUnits = rewriter.runtime().transcript.cursor.outputUnits;

  const bool answers = picture.event.rule == Rule::Answer || picture.event.rule == Rule::Check;
  if (Expr* redex = findMarked(before, Mark::Redex)) {
    describeRedex(picture, program, *redex);
    if (answers) redex->mark = Mark::Result;
  }
  if (called && picture.event.rule == Rule::Unfold) {
    // Its parameters may have been renamed.
    std::copy_n(called->children[0].names.begin(), picture.names.size(), picture.names.begin());
    if (!called->lifted) picture.used = textOf(program, *called, width).text;
  }
  picture.before = hasTerm
                       ? textOf(program, std::move(before), width)
                       : sourceOf(program, picture.event.node->span, answers ? Mark::Result : Mark::Redex);

  if (leavesTerm(rewriter)) {
    Expr after = readState(picture, definitions, rewriter, Mark::Result, width);
    if (Expr* result = findMarked(after, Mark::Result)) describeResult(picture, program, *result);
    picture.after = textOf(program, std::move(after), width);
  }
  picture.period = periodAt(rewriting, picture, width);
  return picture;
}

}  // namespace ribcage::rewrite
