#include "core/eager_cond.hpp"
#include "rewrite/rewriter.hpp"
#include "rewrite/visibility.hpp"

// The search for the next redex. Nothing here is a step.
namespace ribcage::rewrite {

using Role = Layer::Role;

void Rewriter::descend() {
  const Value term = state_.focus;
  if (isValue(term)) return ascend();
  if (Terms::kind(term) == NodeKind::Lambda) {
    state_.focus = terms_.close(term);
    return ascend();
  }
  const bool hidden = Terms::isHidden(term) || state_.layers[0].quiet;
  if (hidden && Terms::kind(term) == NodeKind::Variable && contentOf(term) != kUnassigned) {
    state_.focus = contentOf(term);
    return ascend();
  }
  if (hidden && !top().quiet) {
    push(Role::Opaque, term);
    // A macro may repeat or quote an operand, so its use cannot show one as partly evaluated.
    if (terms_.node(term).origin.role == Origin::Role::MacroUse) top().pristine = false;
  } else if (!hidden && top().quiet) {
    // Hidden code that has nothing left to do but the student's code gives way to it, in a step.
    if (top().role == Role::Opaque) {
      state_.phase = Phase::Ready;
      return;
    }
    push(Role::Window, kVoid);
  }
  push(Role::Form, term);
  nextChild();
}

void Rewriter::ascend() {
  if (top().role == Role::Window) pop();
  state_.calls = top().calls;
  if (top().role == Role::Form) {
    state_.stack.push_back(state_.focus);
    if (!top().quiet) top().outside += terms_.size(state_.focus);
    return nextChild();
  }
  if (top().role == Role::Opaque) {
    // What an expansion defines at top level, such as a datatype's constructors, is no step.
    const bool plumbing =
        state_.layers.size() == 2 && definesNames(terms_.node(topTerm())) && state_.focus == kVoid;
    if (plumbing) pop();
    state_.phase = plumbing ? Phase::Focused : Phase::Ready;
    return;
  }
  const Statement& statement = program_.statements[state_.statement];
  if (!statement.expected && (top().quiet || !statement.reported || state_.focus == kVoid)) {
    // It takes no step to give nothing, but the program then has no last value.
    if (statement.reported && !statement.library && statement.node->kind != NodeKind::Define)
      runtime_.transcript.addVoid();
    return finishStatement();
  }
  state_.phase = Phase::Ready;
}

void Rewriter::nextChild() {
  const Value form = topTerm();
  const uint32_t needed = childrenNeeded(form);
  for (auto index = static_cast<uint32_t>(operands().size()); index < needed; ++index) {
    const Value child = terms_.child(form, index);
    if (!isValue(child) && !isDelayed(form, index)) {
      if (!top().quiet) top().outside -= terms_.size(child);
      state_.focus = child;
      state_.phase = Phase::Focused;
      return;
    }
    state_.stack.push_back(child);
  }
  becomeReady();
}

// How many children must be dealt with, in order, before the form is a redex.
uint32_t Rewriter::childrenNeeded(Value form) const {
  const uint32_t count = terms_.count(form);
  switch (Terms::kind(form)) {
    case NodeKind::Call:
    case NodeKind::Primitive: return count;
    case NodeKind::Let: return count - 1;
    case NodeKind::Letrec: return 0;
    case NodeKind::Cond:
      if (count < 2) return 0;
      return isEagerCond(program_, terms_.node(form)) && !top().quiet ? 2 : 1;
    case NodeKind::Sequence:
    case NodeKind::And:
    case NodeKind::Or: return count < 2 ? 0 : 1;
    default: return std::min<uint32_t>(count, 1);
  }
}

// In normal order, the operands of the student's procedures are substituted as they stand.
bool Rewriter::isDelayed(Value form, uint32_t index) const {
  if (!program_.semantics.delaysOperands() || top().quiet) return false;
  if (Terms::kind(form) == NodeKind::Let) return program_.semantics.family == Family::Scheme;
  if (Terms::kind(form) != NodeKind::Call || index == 0) return false;
  const Value callee = plain(operands()[0]);
  if (!callee.is(Tag::Closure)) return !callee.isProcedure();
  const Node& lambda = terms_.node(callee);
  return !terms_.isHiddenProcedure(callee) && !(lambda.variadic && index >= lambda.scope->parameters);
}

// A call is a step if it is the student's procedure that is called, whoever calls it.
void Rewriter::becomeReady() {
  state_.phase = Phase::Ready;
  state_.focus = kVoid;
  if (top().pristine) sealOpaque();
  if (Terms::kind(topTerm()) != NodeKind::Call || state_.layers[0].quiet) return;
  const Value callee = plain(operands()[0]);
  if (!callee.is(Tag::Closure) || terms_.isHiddenProcedure(callee) == top().quiet) return;

  const bool callsBack = top().quiet;
  const Value shown = callsBack ? makeCall(false, operands()) : reassemble();
  state_.focus = callsBack ? shown : makeCall(true, operands());
  state_.phase = Phase::Focused;
  pop();
  if (callsBack) return;
  push(Role::Opaque, shown);
  top().pristine = false;
}

// Before hidden code is first rewritten, the Opaque layer takes the term as far as the student has seen it
// go.
void Rewriter::sealOpaque() {
  std::optional<Value> term;
  size_t end = state_.stack.size();
  for (size_t i = state_.layers.size(); i-- > 0;) {
    Layer& layer = state_.layers[i];
    layer.pristine = false;
    const Value form = state_.stack[layer.base];
    if (layer.role == Role::Opaque) {
      state_.stack[layer.base] = *term;
      return;
    }
    term = plug(form, std::span(state_.stack).subspan(layer.base + 1, end - layer.base - 1), term);
    end = layer.base;
  }
}

Value Rewriter::plug(Value form, std::span<const Value> evaluated, std::optional<Value> hole) {
  parts_.assign(evaluated.begin(), evaluated.end());
  if (hole) parts_.push_back(*hole);
  for (auto i = static_cast<uint32_t>(parts_.size()); i < terms_.count(form); ++i) {
    parts_.push_back(terms_.child(form, i));
  }
  return terms_.remake(form, parts_);
}

void Rewriter::push(Role role, Value term) {
  Layer layer = top();
  layer.base = static_cast<uint32_t>(state_.stack.size());
  layer.calls = state_.calls;
  if (!layer.quiet) layer.outside += terms_.size(term);
  // A procedure from a template fails where the macro was used, whoever calls it.
  const bool isFromTemplate = role == Role::Form &&
                              terms_.node(term).origin.author == Origin::Author::Template &&
                              !terms_.node(term).hidden;
  if (!layer.quiet || isFromTemplate) layer.site = terms_.node(term).id;
  layer.role = role;
  if (role != Role::Form) layer.quiet = layer.pristine = role == Role::Opaque;
  state_.layers.push_back(layer);
  state_.stack.push_back(term);
}

void Rewriter::pop() {
  state_.stack.resize(top().base);
  state_.layers.pop_back();
}

bool Rewriter::isValue(Value term) const {
  if (!Terms::isForm(term)) return true;
  return Terms::kind(term) == NodeKind::Variable && !Terms::isHidden(term) && namesProcedure(term);
}

// A name that will always mean this procedure is left as it is until it is called. That is what lets
// recursion unfold one call at a time.
bool Rewriter::namesProcedure(Value variable) const {
  if (!terms_.unquote(contentOf(variable)).isProcedure()) return false;
  const Address& address = terms_.node(variable).address;
  if (address.isGlobal()) return !terms_.names().changesFrom(address.index, state_.statement);
  return !terms_.names().of(*address.scope).binders[address.index].assigned;
}

}  // namespace ribcage::rewrite
