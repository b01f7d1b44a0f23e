// Lays the core tree out as linear code. Each step of the semantics becomes one instruction.

#include <algorithm>
#include <utility>

#include "core/eager_cond.hpp"
#include "machine/code.hpp"
#include "runtime/fault.hpp"
#include "runtime/frame.hpp"

namespace ribcage {
namespace {

class Compiler {
 public:
  Compiler(const Program& program, Code& code)
      : program_(program), code_(code), firstStatic_(static_cast<uint32_t>(code.statics.size())) {
    code.testsMustBeBooleans = program.semantics.testsMustBeBooleans();
    code.places.resize(program.nodes.size());
    const uint32_t extra = program.semantics.scope == Scoping::Dynamic ? kDynamicWords : 0;
    for (size_t id = code.scopes.size(); id < program.scopes.size(); ++id) {
      const Scope& scope = program.scopes[id];
      const bool variadic = scope.owner != nullptr && scope.owner->variadic;
      code.scopes.push_back(
          {0, scope.parameters, variadic, kFrameSlots + static_cast<uint32_t>(scope.binders.size()) + extra,
           scope.hidden ? 0U : 1U, scope.owner != nullptr && scope.owner->matchesArguments});
    }
    while (code.staticOfGlobal.size() < program.globals.size()) {
      const auto global = static_cast<uint32_t>(code.staticOfGlobal.size());
      code.staticOfGlobal.push_back(addStatic({nullptr, global}));
    }
  }

  uint32_t statements(uint32_t first, const Scope* scope) {
    const auto firstForm = static_cast<uint32_t>(code_.forms.size());
    const auto globalsEnd = static_cast<uint32_t>(code_.statics.size());
    if (here() == kHaltInstruction) emitSilently(Op::Halt, nullptr, 0);
    code_.forms.push_back(here());
    bool inLibrary = true;
    scope_ = scope;
    for (uint32_t index = first; index < program_.statements.size(); ++index) {
      const Statement& statement = program_.statements[index];
      if (inLibrary && !statement.library)
        emitSilently(Op::AdoptLibrary, statement.node, 0, firstStatic_).b = globalsEnd;
      inLibrary = inLibrary && statement.library;
      topLevelForm(*statement.node);
      if (statement.expected ||
          (statement.reported && !statement.library && statement.node->kind != NodeKind::Define)) {
        emit(Op::Report, *statement.node, -1, index).isStep = true;
      } else {
        emitSilently(Op::EndForm, statement.node, -1);
      }
      code_.forms.push_back(here());
    }
    emitSilently(Op::Halt, nullptr, 0);
    lambdaBodies();
    return firstForm;
  }

  uint32_t procedureLike(const Node& root) {
    const uint32_t entry = here();
    owner_ = &root;
    returnIsStep_ = false;
    expression(root, true);
    lambdaBodies();
    return entry;
  }

 private:
  // In a module each part of a top-level `begin` is a form of its own, which bounds its continuations.
  void topLevelForm(const Node& node) {
    if (node.kind != NodeKind::Sequence || program_.header.empty()) return expression(node, false);
    for (size_t i = 0; i + 1 < node.children.size(); ++i) {
      topLevelForm(*node.children[i]);
      emitSilently(Op::EndForm, &node, -1);
      code_.forms.push_back(here());
    }
    topLevelForm(*node.body());
  }

  void lambdaBodies() {
    while (!lambdas_.empty()) {
      owner_ = lambdas_.back();
      lambdas_.pop_back();
      scope_ = owner_->scope;
      returnIsStep_ = !scope_->hidden;
      depth_ = 0;
      code_.scopes[scope_->id].entry = here();
      expression(*owner_->body(), true);
    }
    if (here() > Value::kMaxAux)
      failOnLimit("source", "The program, with all that it gave to eval, is past the size limit.");
  }

  // In tail position the code ends by returning; elsewhere it leaves one more value on the stack.
  void expression(const Node& node, bool tail) {
    code_.places[node.id] = {depth_, tail};
    const auto count = static_cast<uint32_t>(node.children.size());
    switch (node.kind) {
      case NodeKind::Constant: emit(Op::Constant, node, +1, addStatic({&node.datum})); break;
      case NodeKind::Variable:
        emitAccess(Op::Lookup, node, +1);
        if (program_.semantics.delaysOperands()) emit(Op::Forced, node, 0);
        break;
      case NodeKind::Lambda:
        emit(Op::MakeClosure, node, +1, node.scope->id);
        lambdas_.push_back(&node);
        break;
      case NodeKind::Primitive:
        operands(node, 0, count);
        emit(Op::ApplyPrimitive, node, 1 - static_cast<int>(count), count);
        break;
      case NodeKind::Call:
        expression(*node.children[0], false);
        operands(node, 1, count);
        // Whether a call is a step depends on what is called.
        emitSilently(tail ? Op::TailCall : Op::Call, &node, 1 - static_cast<int>(count), count - 1);
        break;
      case NodeKind::Define:
      case NodeKind::Assign:
        expression(*node.children[0], false);
        emitAccess(node.kind == NodeKind::Define ? Op::Define : Op::Assign, node, 0).a =
            addStatic({&node.datum});
        break;
      case NodeKind::If:
      case NodeKind::Cond: return conditional(node, tail);
      case NodeKind::And:
      case NodeKind::Or: return connective(node, tail);
      case NodeKind::Let:
      case NodeKind::Letrec:
      case NodeKind::Unpack: return binding(node, tail);
      case NodeKind::Sequence:
        for (uint32_t i = 0; i + 1 < count; ++i) {
          expression(*node.children[i], false);
          emitSilently(Op::Pop, &node, -1);
        }
        return expression(*node.body(), tail);
    }
    if (tail) emitReturn();
  }

  void operands(const Node& node, uint32_t begin, uint32_t end) {
    const bool indirect = passesIndirectly(program_, node);
    for (uint32_t i = begin; i < end; ++i) {
      const Node& operand = *node.children[i];
      if (!indirect) {
        expression(operand, false);
        continue;
      }
      // The operand's code is a subroutine, entered now or by a thunk later.
      const uint32_t start = here();
      emitSilently(Op::Operand, &operand, 0).b = i - begin;
      const uint32_t outerDepth = std::exchange(depth_, 0);
      expression(operand, false);
      emitSilently(Op::EndOperand, &operand, 0);
      depth_ = outerDepth + 1;
      code_.stackNeed = std::max(code_.stackNeed, depth_);
      land(start);
    }
  }

  void conditional(const Node& node, bool tail) {
    const bool eager = isEagerCond(program_, node);
    const uint32_t startDepth = depth_;
    std::vector<uint32_t> exits;
    for (uint32_t i = 0; i + 1 < node.children.size(); i += 2) {
      expression(*node.children[i], false);
      if (eager) {
        expression(*node.children[i + 1], false);
        exits.push_back(here());
        emit(Op::TestEagerly, node, -2).b = i;
        continue;
      }
      const uint32_t test = here();
      emit(Op::Test, node, -1).b = i;
      expression(*node.children[i + 1], tail);
      if (!tail) {
        exits.push_back(here());
        emitSilently(Op::Jump, &node, 0);
      }
      depth_ = startDepth;
      land(test);
    }
    if (node.children.size() % 2 == 1) {
      expression(*node.children.back(), tail);
    } else {
      emit(Op::NoClause, node, +1);
    }
    join(exits, startDepth, tail);
  }

  void connective(const Node& node, bool tail) {
    static const Datum kTruth{Datum::Kind::Boolean, {}, "#t"};
    static const Datum kFalsity{Datum::Kind::Boolean, {}, "#f"};
    const bool isAnd = node.kind == NodeKind::And;
    if (node.children.empty()) {
      emit(Op::Constant, node, +1, addStatic({isAnd ? &kTruth : &kFalsity}));
      if (tail) emitReturn();
      return;
    }
    const uint32_t startDepth = depth_;
    std::vector<uint32_t> exits;
    for (uint32_t i = 0; i + 1 < node.children.size(); ++i) {
      expression(*node.children[i], false);
      exits.push_back(here());
      emit(isAnd ? Op::And : Op::Or, node, -1).b = i;
    }
    expression(*node.body(), tail);
    join(exits, startDepth, tail);
  }

  void join(const std::vector<uint32_t>& exits, uint32_t startDepth, bool tail) {
    depth_ = startDepth + 1;
    for (const uint32_t exit : exits) land(exit);
    if (tail && !exits.empty()) emitReturn();
  }

  void binding(const Node& node, bool tail) {
    const uint32_t count = node.scope->parameters;
    if (node.kind == NodeKind::Let) {
      operands(node, 0, count);
      emit(Op::EnterLet, node, -static_cast<int>(count), node.scope->id);
    } else if (node.kind == NodeKind::Unpack) {
      expression(*node.children[0], false);
      code_.stackNeed = std::max(code_.stackNeed, depth_ + count);
      emit(Op::Unpack, node, -1, node.scope->id);
    }
    const Scope* outer = std::exchange(scope_, node.scope);
    if (node.kind == NodeKind::Letrec) recursiveInits(node);
    expression(*node.body(), tail);
    scope_ = outer;
    if (!tail) emit(Op::LeaveScope, node, 0).isStep = !node.hidden && !node.scope->hidden;
  }

  void recursiveInits(const Node& node) {
    const bool atOnce = bindsOnlyProcedures(node);
    emit(Op::EnterLetrec, node, 0, node.scope->id).b = atOnce ? 1 : 0;
    for (uint32_t i = 0; i < node.scope->parameters; ++i) {
      if (atOnce) {
        lambdas_.push_back(node.children[i]);
      } else {
        expression(*node.children[i], false);
        emit(Op::Initialise, node, -1, i);
      }
    }
  }

  // What finding the name costs is known from the text. The global environment counts as one table.
  Instruction& emitAccess(Op op, const Node& node, int pushes) {
    Instruction& instruction = emit(op, node, pushes);
    if (node.hidden || op == Op::Define) return instruction;
    uint32_t ribs = 0;
    uint32_t names = node.address.isGlobal() ? 0 : node.address.index;
    for (const Scope* scope = scope_; scope != nullptr && scope != node.address.scope;
         scope = scope->parent) {
      if (scope->hidden) continue;
      ++ribs;
      names += static_cast<uint32_t>(scope->binders.size());
    }
    const Frames frames = program_.semantics.frames;
    instruction.namesCompared = frames == Frames::Nameless ? 0 : names + 1;
    instruction.linksFollowed = frames == Frames::Chain || frames == Frames::Procedural ? names : ribs;
    return instruction;
  }

  void emitReturn() { emit(Op::Return, *owner_, -1).isStep = returnIsStep_; }

  Instruction& emit(Op op, const Node& node, int pushes, uint32_t a = 0) {
    Instruction& instruction = emitSilently(op, &node, pushes, a);
    instruction.isStep = !node.hidden;
    return instruction;
  }

  Instruction& emitSilently(Op op, const Node* node, int pushes, uint32_t a = 0) {
    code_.instructions.push_back({op, false, a, 0, depth_, node});
    depth_ += pushes;
    code_.stackNeed = std::max(code_.stackNeed, depth_);
    return code_.instructions.back();
  }

  uint32_t addStatic(StaticSlot slot) {
    code_.statics.push_back(slot);
    return static_cast<uint32_t>(code_.statics.size() - 1);
  }
  uint32_t here() const { return static_cast<uint32_t>(code_.instructions.size()); }
  void land(uint32_t jump) { code_.instructions[jump].a = here(); }

  const Program& program_;
  Code& code_;
  uint32_t firstStatic_;
  std::vector<const Node*> lambdas_;  // whose bodies are still to come
  const Node* owner_ = nullptr;       // of the body being compiled
  const Scope* scope_ = nullptr;
  bool returnIsStep_ = false;
  uint32_t depth_ = 0;
};

}  // namespace

void compileProgram(const Program& program, Code& code) {
  Compiler(program, code).statements(0, program.initialScope);
}

uint32_t compileEntry(const Program& program, Code& code) {
  const Entry& entry = program.entries[program.entriesShown - 1];
  return Compiler(program, code).statements(entry.firstStatement, entry.scope);
}

uint32_t compileExpression(const Program& program, const Node& expression, Code& code) {
  return Compiler(program, code).procedureLike(expression);
}

bool passesIndirectly(const Program& program, const Node& node) {
  if (program.semantics.passing == Passing::Value || node.hidden) return false;
  return node.kind == NodeKind::Call ||
         (node.kind == NodeKind::Let && program.semantics.family == Family::Scheme && !node.scope->hidden);
}

bool bindsOnlyProcedures(const Node& letrec) {
  return std::all_of(letrec.children.begin(), letrec.children.end() - 1,
                     [](const Node* init) { return init->kind == NodeKind::Lambda; });
}

}  // namespace ribcage
