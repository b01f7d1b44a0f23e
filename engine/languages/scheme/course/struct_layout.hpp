#pragma once

#include <deque>
#include <map>
#include <optional>

#include "core/node.hpp"

namespace ribcage::course {

class Translator;

// What is known before the run of a struct, or of a record type.
struct StructLayout {
  struct Accessor {
    Datum name;
    size_t field = 0;
    bool sets = false;
  };
  struct Constructor {
    Datum name;
    std::vector<size_t> fields;  // which it takes, in order
  };

  std::string name;
  std::string path;  // its type, if that is a symbol and so known before the run
  const StructLayout* parent = nullptr;
  std::vector<std::string> fields;  // inherited ones first
  size_t automatic = 0;             // how many of the last are `#:auto`
  bool isTransparent = false;
  bool isPrefab = false;
  bool isBuiltin = false;  // an exception type, or `arity-at-least`
  const Datum* guard = nullptr;
  const Datum* autoValue = nullptr;

  std::vector<Constructor> constructors;
  std::optional<Datum> predicate;
  std::vector<Accessor> accessors;
  // Other forms reach the type through these two, whatever the names mean where those forms stand.
  std::optional<Address> predicateAt;
  std::optional<Address> constructorAt;

  size_t inherited() const { return parent != nullptr ? parent->fields.size() : 0; }
};

// Each reads one kind of definition.
StructLayout structLayout(Translator& t, const Datum& form);     // `struct`, `define-struct`
StructLayout recordLayout(Translator& t, const Datum& form);     // `define-record-type`
StructLayout structureLayout(Translator& t, const Datum& form);  // MIT Scheme's `define-structure`

// The structs that the program defines. One is in sight wherever its predicate or its constructor is.
class StructTable {
 public:
  explicit StructTable(Translator& translator) : t_(translator) {}

  void declare(const Datum& form, StructLayout read);
  // A top level may define one name twice, so each definition comes into force as it is translated.
  const StructLayout& define(const Datum& form);

  const StructLayout* find(const Datum& name);  // null if it names no struct
  const StructLayout& expect(const Datum& name);

  // Hidden expressions. Calling what they give takes no step from hidden code.
  Node* predicate(const StructLayout& layout);
  Node* constructor(const StructLayout& layout);
  Node* type(const StructLayout& layout);  // as `%instance?` takes it

 private:
  using Place = std::pair<const Scope*, uint32_t>;

  void bringIntoForce(const StructLayout& layout);
  const StructLayout* boundTo(const Datum& name, std::optional<Address> StructLayout::*role) const;
  Node* variableAt(Address address);

  Translator& t_;
  std::deque<StructLayout> layouts_;
  std::map<const Datum*, const StructLayout*> byForm_;
  std::map<Place, const StructLayout*> byVariable_;
};

}  // namespace ribcage::course
