#pragma once

#include <deque>
#include <span>
#include <unordered_map>
#include <unordered_set>

#include "core/program.hpp"
#include "languages/scheme/course/top_level.hpp"

namespace ribcage::course {

struct Form;
struct LibraryEntry;

using Data = std::span<const Datum>;
using Nodes = std::vector<Node*>;

// The items of a list from `first` on.
inline Data after(const Datum& list, size_t first) { return Data(list.items).subspan(first); }

// Turns forms into the core tree. Every name is resolved as it is met, and the parts that an expansion adds
// refer to their scopes and built-ins directly, so no name of the user's can capture them.
class Translator {
 public:
  explicit Translator(Program& translated) : program(translated) {}

  Program& program;
  TopLevel* topLevel = nullptr;  // of the forms being translated
  bool hiding = false;           // even the nodes that stand for source text are hidden

  // Forms (translator.cpp).
  Node* expression(const Datum& form);
  Nodes expressions(Data forms);
  Node* definitionOrExpression(const Datum& form);
  // The definitions among `forms` join `scope`, which has been entered.
  Node* body(Data forms, Scope& scope);
  // Definitions among `forms` get a frame of their own.
  Node* sequence(Data forms);
  const Form* formOf(const Datum& form);  // null unless it starts with a keyword
  bool isKeyword(const Datum& name, std::string_view keyword);
  bool isDefinition(const Datum& form);
  void declareNamesOf(const Datum& form);
  Node* forEval(const Datum& form);
  const Datum& keep(Datum form) { return kept_.emplace_back(std::move(form)); }

  // Names (names.cpp).
  TopLevel& addTopLevel(std::string name);
  void enter(Scope& scope);
  void leave(const Scope& scope);
  bool isAtTopLevel() const { return declaringIn_ == nullptr; }
  void declare(const Datum& name, const Datum* value = nullptr);
  // A built-in that the form assigns to becomes a global of this top level.
  void claimAssignedNames(const Datum& form);
  bool isBound(const std::string& name);            // by the program, here
  const Datum* topLevelValueOf(const Datum& name);  // the expression that defines it, if any
  std::string_view builtinName(const Datum& name);  // empty if the program binds it
  std::string originalName(const Datum& name);      // before any renaming by `provide` or `require`
  Node* variable(const Datum& name);
  Node* assignment(const Datum& name, Node* value);
  Node* definition(const Datum& name, Node* value);
  void noteDefined(const Datum& name);
  // A variable that is never bound, so that the error comes only if the program gets there.
  Node* failingVariable(const Datum& name, Diagnostic error);

  // Built-ins (builtins.cpp).
  bool isBuiltin(std::string_view name);
  bool reaches(std::string_view builtin) const;
  Node* builtin(std::string_view name);
  Node* apply(std::string_view builtin, Nodes operands);
  void finish();  // puts the library's statements first, and completes the tree

  // These make hidden nodes, at the span of the form being translated (nodes.cpp).
  Node* node(NodeKind kind, Nodes children = {});
  Node* constant(Datum datum);
  Node* symbol(std::string_view name);
  Node* number(size_t value);
  Node* boolean(bool truth);
  Node* nothing() { return constant({}); }
  Scope* hiddenScope(std::initializer_list<std::string_view> names);
  Node* slot(const Scope* scope, size_t index = 0);
  Node* let(Scope* scope, Nodes values, Node* body);
  Node* lambda(Scope* scope, Node* body);
  Node* thunk(Node* body) { return lambda(hiddenScope({}), body); }
  // Makes a node stand for `form`, whose keyword it takes.
  Node* shown(Node* node, const Datum& form);
  Scope* scopeOf(const std::vector<const Datum*>& names, std::string_view where);

 private:
  struct Builtin {
    const Primitive* primitive = nullptr;
    const LibraryEntry* entry = nullptr;
    std::optional<uint32_t> global;
    bool reached = false;
  };

  Node* call(const Datum& form);
  Node* special(const Form& kind, const Datum& form);
  const Binding* findBinding(const std::string& name) const;
  uint32_t addGlobal(const std::string& name);
  uint32_t unboundGlobal(const std::string& name);
  void locate(Node& node);
  Builtin* findBuiltin(std::string_view name);
  uint32_t globalOf(std::string_view builtin);
  void adoptBuiltin(uint32_t global);
  std::vector<Statement> translateLibrary();
  void undoInlining();

  std::deque<Datum> kept_;
  std::deque<TopLevel> topLevels_;  // the main one first
  Span span_;
  bool inLibrary_ = false;

  std::unordered_map<std::string, std::vector<Address>> locals_;  // innermost last
  Scope* declaringIn_ = nullptr;
  std::unordered_map<uint32_t, const Datum*> definingValues_;
  std::unordered_set<uint32_t> notYetDefined_;

  std::unordered_map<std::string, Builtin> builtins_;
  std::vector<const LibraryEntry*> reachedEntries_;
};

// Sets the parents, the scopes' owners and parents, and the depths of addresses.
void completeTree(Node& root);

}  // namespace ribcage::course
