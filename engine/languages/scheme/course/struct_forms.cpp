// Racket's `struct` and `define-struct`, and R7RS's `define-record-type`.
#include <algorithm>

#include "languages/scheme/course/forms.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

// What any of the three forms defines.
struct Layout {
  struct Accessor {
    Datum name;
    size_t field = 0;
    bool sets = false;
  };

  std::string name;
  StructType type;
  bool transparent = false;
  std::vector<Datum> constructors;
  std::vector<std::string> parameters;  // the fields that a constructor takes
  Datum predicate;
  std::vector<Accessor> accessors;
};

StructType parentNamed(Translator& t, const Datum& name) {
  const auto& known = t.names.topLevel->structs;
  if (const auto found = known.find(name.text); found != known.end()) return found->second;
  if (name.isSymbol("exn") || name.isSymbol("exn:fail")) return {"exn", {"message", "continuation-marks"}};
  failSyntax(name.span, phrase("`{}` is not the name of a struct.", excerpt(name.text)));
}

// Gives whether every field is mutable.
bool readOptions(const Datum& form, Data options, Layout& layout) {
  bool isMutable = false;
  for (size_t i = 0; i < options.size(); ++i) {
    const Datum& option = options[i];
    if (option.isSymbol("#:mutable")) {
      isMutable = true;
    } else if (option.isSymbol("#:transparent") || option.isSymbol("#:prefab")) {
      layout.transparent = true;
    } else if (option.isSymbol("#:inspector") && i + 1 < options.size()) {
      layout.transparent = options[++i].text == "#f";
    } else if (isKeywordArgument(option)) {
      failUnsupported(option.span, phrase("The option `{}`", excerpt(option.text)));
    } else {
      failForm(form, option, "After the fields can come only `#:transparent` and `#:mutable`.");
    }
  }
  return isMutable;
}

Layout structLayout(Translator& t, const Datum& form) {
  const bool isOldForm = t.formOf(form)->keyword == "define-struct";
  const Datum& head = form.items[1];
  const bool parentInHead = isOldForm && head.isList() && head.items.size() == 2;
  const bool parentFollows = !isOldForm && form.items[2].isSymbol() && form.items.size() > 3;
  const Datum& name = expectName(form, parentInHead ? head.items[0] : head);
  const size_t fieldsAt = parentFollows ? 3 : 2;

  Layout layout{name.text};
  if (parentInHead || parentFollows) {
    layout.type = parentNamed(t, expectName(form, parentInHead ? head.items[1] : form.items[2]));
    layout.type.path += ' ';
  }
  layout.type.path += name.text;
  const bool isTeachingLanguage = t.names.topLevel->header.starts_with("htdp");
  // PLAI's `test` sees inside every struct.
  layout.transparent = isTeachingLanguage || t.names.topLevel->header == "plai";
  const bool allMutable =
      readOptions(form, after(form, fieldsAt + 1), layout) || t.names.topLevel->header == "mzscheme";
  if (isOldForm) layout.constructors.push_back(nameLike(name, "make-" + name.text, name.span));
  if (!isTeachingLanguage) layout.constructors.push_back(name);
  layout.predicate = nameLike(name, name.text + "?", name.span);
  for (const Datum& field : expectList(form, form.items[fieldsAt], "its fields").items) {
    const bool isMutable = field.isList() && field.items.size() == 2 && field.items[1].isSymbol("#:mutable");
    const std::string& fieldName = expectName(form, isMutable ? field.items[0] : field).text;
    const size_t index = layout.type.fields.size();
    layout.type.fields.push_back(fieldName);
    layout.accessors.push_back({nameLike(name, phrase("{}-{}", name.text, fieldName), field.span), index});
    if (isMutable || allMutable) {
      layout.accessors.push_back(
          {nameLike(name, phrase("set-{}-{}!", name.text, fieldName), field.span), index, true});
    }
  }
  layout.parameters = layout.type.fields;
  return layout;
}

Layout recordLayout(Translator& /*translator*/, const Datum& form) {
  Layout layout{expectName(form, form.items[1]).text};
  if (layout.name.size() > 2 && layout.name.front() == '<' && layout.name.back() == '>') {
    layout.name = layout.name.substr(1, layout.name.size() - 2);
  }
  layout.type.path = layout.name;
  layout.predicate = expectName(form, form.items[3]);
  for (const Datum& field : after(form, 4)) {
    const Data parts = expectList(form, field, "a field and its accessor").items;
    if (parts.size() < 2 || parts.size() > 3)
      failForm(form, field, "A field has a name, an accessor and perhaps a modifier.");
    for (size_t i = 1; i < parts.size(); ++i) {
      layout.accessors.push_back({expectName(form, parts[i]), layout.type.fields.size(), i == 2});
    }
    layout.type.fields.push_back(expectName(form, parts[0]).text);
  }
  const Datum& maker = expectList(form, form.items[2], "a constructor and its fields");
  if (maker.items.empty()) failForm(form, maker, "The constructor has no name.");
  layout.constructors.push_back(expectName(form, maker.items[0]));
  for (const Datum& parameter : after(maker, 1))
    layout.parameters.push_back(expectName(form, parameter).text);
  return layout;
}

Node* constructor(Translator& t, const Layout& layout) {
  Scope* scope = t.make.hiddenScope({});
  std::unordered_map<std::string_view, size_t> places;
  for (const std::string& parameter : layout.parameters) {
    places[parameter] = scope->parameters;
    scope->binders.push_back({"%" + std::to_string(scope->parameters++), {}});
  }
  const std::vector<std::string>& fields = layout.type.fields;
  const bool takesAll = layout.parameters == fields;
  Datum names = listAt({}, {});
  for (const std::string& field : fields) names.items.push_back(symbolAt(field, {}));
  Nodes parts{t.make.symbol(layout.type.path), t.make.symbol(layout.name), t.make.constant(std::move(names))};
  for (size_t i = 0; i < fields.size(); ++i) {
    const auto place = places.find(fields[i]);
    parts.push_back(place == places.end() ? t.make.nothing()
                                          : t.make.slot(scope, takesAll ? i : place->second));
  }
  return t.make.lambda(scope,
                       t.builtins.apply(layout.transparent ? "%record" : "%opaque-record", std::move(parts)));
}

Node* accessor(Translator& t, const Layout& layout, const Layout::Accessor& which) {
  Scope* scope = which.sets ? t.make.hiddenScope({"%record", "%value"}) : t.make.hiddenScope({"%record"});
  Nodes parts{t.builtins.apply("%expect-struct", {t.make.slot(scope), t.make.symbol(layout.type.path),
                                                  t.make.symbol(which.name.text)}),
              t.make.number(which.field)};
  if (which.sets) parts.push_back(t.make.slot(scope, 1));
  return t.make.lambda(scope, t.builtins.apply(which.sets ? "%set-field!" : "%field", std::move(parts)));
}

template <Layout (*layoutOf)(Translator&, const Datum&)>
void declare(Translator& t, const Datum& form) {
  const Layout layout = layoutOf(t, form);
  t.names.topLevel->structs[layout.name] = layout.type;
  for (const Datum& name : layout.constructors) t.names.declare(name);
  t.names.declare(layout.predicate);
  for (const Layout::Accessor& which : layout.accessors) t.names.declare(which.name);
}

Node* defineAll(Translator& t, const Datum& form, const Layout& layout) {
  Nodes definitions;
  const auto add = [&](const Datum& name, Node* value) {
    definitions.push_back(defineAt(t, form, name, name, value));
  };
  for (const Datum& name : layout.constructors) add(name, constructor(t, layout));
  add(layout.predicate, recordPredicate(t, layout.type.path));
  for (const Layout::Accessor& which : layout.accessors) add(which.name, accessor(t, layout, which));
  return t.make.node(NodeKind::Sequence, std::move(definitions));
}

template <Layout (*layoutOf)(Translator&, const Datum&)>
Node* define(Translator& t, const Datum& form) {
  return defineAll(t, form, layoutOf(t, form));
}

constexpr Form kStructForms[] = {
    {"struct", 2, kMany, "name (field …)", define<structLayout>, declare<structLayout>},
    {"define-struct", 2, kMany, "name (field …)", define<structLayout>, declare<structLayout>},
    {"define-record-type", 3, kMany, "type (constructor field …) type? (field accessor) …",
     define<recordLayout>, declare<recordLayout>},
};

}  // namespace

FormTable structForms() { return kStructForms; }

}  // namespace ribcage::course
