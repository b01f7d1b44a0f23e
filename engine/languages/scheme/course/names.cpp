// What a name means: a local variable, a name of the top level, a keyword or a built-in, in that order.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "languages/scheme/course/library.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// Why a name is unbound, where the modules around it tell.
std::optional<Diagnostic> explainUnbound(const TopLevel& topLevel, const std::string& name) {
  const std::string quoted = excerpt(name);
  for (const TopLevel* other : topLevel.required) {
    if (other->exports.contains(name)) continue;
    if (std::find(other->defined.begin(), other->defined.end(), name) == other->defined.end()) continue;
    return Diagnostic{ErrorKind::Unbound,
                      phrase("`{}` is not bound.", quoted),
                      {},
                      phrase("`{}` defines it, but does not provide it. Add `(provide {})` there.",
                             excerpt(other->name), quoted)};
  }
  if (topLevel.unknownLibrary.empty()) return std::nullopt;
  return Diagnostic{ErrorKind::Unbound,
                    phrase("`{}` is not bound. It may come from `{}`, which is not supported.", quoted,
                           excerpt(topLevel.unknownLibrary))};
}

}  // namespace

TopLevel& Translator::addTopLevel(std::string name) {
  TopLevel& added = topLevels_.emplace_back();
  added.name = std::move(name);
  return added;
}

void Translator::enter(Scope& scope) {
  for (uint32_t index = 0; index < scope.binders.size(); ++index) {
    locals_[scope.binders[index].name].push_back({&scope, 0, index});
  }
}

void Translator::leave(const Scope& scope) {
  for (const Binder& binder : scope.binders) {
    const auto found = locals_.find(binder.name);
    found->second.pop_back();
    if (found->second.empty()) locals_.erase(found);
  }
}

const Binding* Translator::findBinding(const std::string& name) const {
  for (const TopLevel* level = topLevel; level != nullptr; level = level->parent) {
    if (const auto found = level->bindings.find(name); found != level->bindings.end()) return &found->second;
  }
  return nullptr;
}

bool Translator::isBound(const std::string& name) {
  const Binding* binding = findBinding(name);
  return locals_.contains(name) || (binding != nullptr && binding->builtin.empty());
}

std::string_view Translator::builtinName(const Datum& name) {
  if (!name.isSymbol() || locals_.contains(name.text)) return {};
  std::string_view builtin = name.text;
  if (const Binding* binding = findBinding(name.text)) {
    builtin = binding->builtin;
  } else {
    for (const std::string& prefix : topLevel->builtinPrefixes) {
      if (!builtin.starts_with(prefix)) continue;
      const std::string_view rest = builtin.substr(prefix.size());
      if (isBuiltin(rest) || findForm(rest) != nullptr) builtin = rest;
    }
  }
  return isPrivate(builtin) && !inLibrary_ ? std::string_view() : builtin;
}

std::string Translator::originalName(const Datum& name) {
  const Binding* binding = findBinding(name.text);
  return binding != nullptr && binding->builtin.empty() ? program.globals[binding->global].name : name.text;
}

uint32_t Translator::addGlobal(const std::string& name) {
  Global& global = program.globals.emplace_back();
  global.name = name;
  global.module = topLevel->name;
  return static_cast<uint32_t>(program.globals.size() - 1);
}

void Translator::declare(const Datum& name, const Datum* value) {
  if (declaringIn_ != nullptr) {
    std::vector<Address>& visible = locals_[name.text];
    if (!visible.empty() && visible.back().scope == declaringIn_) return;
    visible.push_back({declaringIn_, 0, static_cast<uint32_t>(declaringIn_->binders.size())});
    declaringIn_->binders.push_back({name.text, name.span});
    return;
  }
  const auto [entry, isNew] = topLevel->bindings.try_emplace(name.text);
  Binding& binding = entry->second;
  // A definition hides an import.
  if (isNew || !binding.builtin.empty() || program.globals[binding.global].module != topLevel->name) {
    binding = {addGlobal(name.text)};
  }
  Global& global = program.globals[binding.global];
  if (!global.defined) {
    global.defined = true;
    global.span = name.span;
    global.whenUnbound.reset();
    topLevel->defined.push_back(name.text);
    notYetDefined_.insert(binding.global);
    definingValues_[binding.global] = value;
  }
}

void Translator::claimAssignedNames(const Datum& form) {
  const bool assigns = startsWith(form, "set!") || startsWith(form, "trace") || startsWith(form, "untrace");
  for (size_t i = 1;
       assigns && i < (startsWith(form, "set!") ? 2 : form.items.size()) && i < form.items.size(); ++i) {
    const Datum& name = form.items[i];
    if (builtinName(name) != name.text || !isBuiltin(name.text)) continue;
    const uint32_t global = addGlobal(name.text);
    topLevel->bindings[name.text] = {global};
    adoptBuiltin(global);
  }
  for (const Datum& part : form.items) claimAssignedNames(part);
}

const Datum* Translator::topLevelValueOf(const Datum& name) {
  const Binding* binding = name.isSymbol() && !locals_.contains(name.text) ? findBinding(name.text) : nullptr;
  return binding != nullptr && binding->builtin.empty() ? definingValues_[binding->global] : nullptr;
}

uint32_t Translator::unboundGlobal(const std::string& name) {
  const uint32_t global = addGlobal(name);
  program.globals[global].whenUnbound = explainUnbound(*topLevel, name);
  topLevel->bindings[name] = {global};
  return global;
}

void Translator::locate(Node& node) {
  if (const auto local = locals_.find(node.name); local != locals_.end()) {
    node.address = local->second.back();
  } else if (inLibrary_) {
    node.address.index = globalOf(node.name);
  } else if (const Binding* binding = findBinding(node.name);
             binding != nullptr && binding->builtin.empty()) {
    node.address.index = binding->global;
  } else {
    node.address.index = unboundGlobal(node.name);
  }
}

Node* Translator::variable(const Datum& name) {
  const std::string_view standard = builtinName(name);
  Node* use = nullptr;
  if (isBuiltin(standard)) {
    use = builtin(standard);
  } else if (const Form* form = findForm(standard)) {
    return failingVariable(
        name, {ErrorKind::Syntax,
               phrase("`{}` is a keyword, so it has no value by itself.", form->keyword),
               {},
               form->usage.empty() ? "" : phrase("It is written `({} {})`.", form->keyword, form->usage)});
  } else if (auto error = unsupportedName(standard)) {
    return failingVariable(name, std::move(*error));
  } else {
    use = node(NodeKind::Variable);
    use->name = name.text;
    locate(*use);
    // Until its own definition has run, a name means the built-in that it replaces.
    if (use->address.isGlobal() && notYetDefined_.erase(use->address.index) > 0)
      adoptBuiltin(use->address.index);
  }
  use->span = name.span;
  use->hidden = hiding;
  return use;
}

Node* Translator::failingVariable(const Datum& name, Diagnostic error) {
  Node* use = node(NodeKind::Variable);
  use->name = name.text;
  use->span = name.span;
  use->hidden = hiding;
  use->address.index = addGlobal(name.text);
  program.globals.back().whenUnbound = std::move(error);
  return use;
}

Node* Translator::assignment(const Datum& name, Node* value) {
  Node* made = node(NodeKind::Assign, {value});
  made->name = name.text;
  made->nameSpan = name.span;
  locate(*made);
  return made;
}

void Translator::noteDefined(const Datum& name) {
  const Binding* binding = locals_.contains(name.text) ? nullptr : findBinding(name.text);
  if (binding != nullptr) notYetDefined_.erase(binding->global);
}

Node* Translator::definition(const Datum& name, Node* value) {
  if (value->kind == NodeKind::Lambda && value->name.empty()) value->name = name.text;
  noteDefined(name);
  Node* made = assignment(name, value);
  made->kind = NodeKind::Define;
  return made;
}

}  // namespace ribcage::course
