#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {

void StructTable::declare(const Datum& form, StructLayout read) {
  StructLayout& layout = layouts_.emplace_back(std::move(read));
  for (const StructLayout::Constructor& each : layout.constructors) {
    t_.names.declare(each.name);
    layout.constructorAt = t_.names.meaningOf(each.name).variable;
  }
  if (layout.predicate) {
    t_.names.declare(*layout.predicate);
    layout.predicateAt = t_.names.meaningOf(*layout.predicate).variable;
  }
  for (const StructLayout::Accessor& each : layout.accessors) t_.names.declare(each.name);
  byForm_[&form] = &layout;
  bringIntoForce(layout);
}

const StructLayout& StructTable::define(const Datum& form) {
  bringIntoForce(*byForm_[&form]);
  return *byForm_[&form];
}

void StructTable::bringIntoForce(const StructLayout& layout) {
  if (!layout.predicateAt) return;
  for (const std::optional<Address>& address : {layout.predicateAt, layout.constructorAt}) {
    if (address) byVariable_[{address->scope, address->index}] = &layout;
  }
  if (layout.predicateAt->isGlobal()) t_.names.topLevel->structs[layout.name] = {"", layout.fields, &layout};
}

const StructLayout* StructTable::boundTo(const Datum& name,
                                         std::optional<Address> StructLayout::*role) const {
  const std::optional<Address> address = t_.names.meaningOf(name).variable;
  if (!address) return nullptr;
  const auto found = byVariable_.find({address->scope, address->index});
  if (found == byVariable_.end()) return nullptr;
  const std::optional<Address>& wanted = found->second->*role;
  return wanted && wanted->index == address->index ? found->second : nullptr;
}

const StructLayout* StructTable::find(const Datum& name) {
  if (!name.isSymbol()) return nullptr;
  if (const auto* found = boundTo(name, &StructLayout::constructorAt)) return found;
  if (const auto* found = boundTo(nameLike(name, name.text + "?", name.span), &StructLayout::predicateAt))
    return found;
  const auto& known = t_.names.topLevel->structs;
  if (const auto found = known.find(name.text); found != known.end()) {
    const StructType& type = found->second;
    if (type.layout != nullptr) return type.layout;
    return &layouts_.emplace_back(
        StructLayout{.name = name.text, .path = type.path, .fields = type.fields, .isTransparent = true});
  }

  const std::string standard(t_.names.standardName(name));
  const bool isException = standard == "exn" || standard.starts_with("exn:");
  if ((!isException && standard != "arity-at-least") || !t_.builtins.has(standard + "?")) return nullptr;
  StructLayout& builtin = layouts_.emplace_back();
  builtin.name = standard;
  builtin.path = standard == "exn:misc:match" ? "exn:fail:match" : standard;
  std::replace(builtin.path.begin(), builtin.path.end(), ':', ' ');
  builtin.fields = {isException ? "message" : "value"};
  if (isException) builtin.fields.emplace_back("continuation-marks");
  builtin.isTransparent = builtin.isBuiltin = true;
  return &builtin;
}

const StructLayout& StructTable::expect(const Datum& name) {
  if (const StructLayout* found = find(name)) return *found;
  if (name.text.starts_with("exn:")) failUnsupported(name.span, phrase("`{}`", excerpt(name.text)));
  failSyntax(name.span, phrase("`{}` is not the name of a struct.", excerpt(name.text)));
}

Node* StructTable::variableAt(Address address) {
  if (!address.isGlobal()) return t_.make.slot(address.scope, address.index);
  Node* use = t_.make.node(NodeKind::Variable);
  use->name = t_.program.globals[address.index].name;
  use->address = address;
  return use;
}

Node* StructTable::predicate(const StructLayout& layout) {
  if (layout.isBuiltin) return t_.builtins.variable(layout.name + "?");
  return layout.path.empty() ? variableAt(*layout.predicateAt) : recordPredicate(t_, layout.path);
}

Node* StructTable::constructor(const StructLayout& layout) { return variableAt(*layout.constructorAt); }

// The type lives in a hidden frame, so that no frame of the student's has a row for it.
Node* StructTable::type(const StructLayout& layout) {
  if (!layout.path.empty()) return t_.make.symbol(layout.path);
  return t_.make.node(NodeKind::Call, {predicate(layout), t_.builtins.apply("%inquiry", {})});
}

}  // namespace ribcage::course
