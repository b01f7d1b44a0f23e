#include <algorithm>
#include <unordered_map>
#include <unordered_set>

#include "languages/lex/lex.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr uint64_t kMostRows = 64;
constexpr size_t kMostColumns = 52;  // so that JavaScript can count the rows exactly
constexpr size_t kMostBindings = 1000;

// The expression's variables, in order of first occurrence.
struct Columns {
  std::vector<const Node*> firstUses;
  std::unordered_map<std::string_view, size_t> byName;

  explicit Columns(const Program& program) {
    if (program.statements.empty()) return;
    for (const Node& node : program.nodes) {
      if (node.kind == NodeKind::Variable && byName.emplace(node.name, firstUses.size()).second)
        firstUses.push_back(&node);
    }
  }
};

bool evaluate(const Node& node, const Columns& columns, const std::vector<bool>& inputs) {
  const auto operand = [&](size_t index) { return evaluate(*node.children[index], columns, inputs); };
  switch (node.kind) {
    case NodeKind::And: return operand(0) && operand(1);
    case NodeKind::Or: return operand(0) || operand(1);
    case NodeKind::Primitive: return !operand(0);
    default: return inputs[columns.byName.at(node.name)];
  }
}

std::vector<bool> currentInputs(const Program& program, const Columns& columns) {
  std::vector<bool> inputs;
  inputs.reserve(columns.firstUses.size());
  for (const Node* use : columns.firstUses)
    inputs.push_back(program.initialValues[use->address.index].text == "#t");
  return inputs;
}

void writePhases(Json& json, const Loaded& loaded, const Columns& columns) {
  static constexpr std::pair<const char*, const char*> kPhases[] = {
      {"lexp?", "Is it an L-expression?"},
      {"covered?", "Does the association list cover it?"},
      {"value", "What is its value?"}};
  const Program& program = *loaded.program;
  size_t passed = 3;
  if (loaded.error) passed = program.statements.empty() ? 0 : 1;
  json.key("phases").beginArray();
  for (size_t phase = 0; phase < 3; ++phase) {
    json.beginObject().field("name", kPhases[phase].first).field("question", kPhases[phase].second);
    if (phase > passed) {
      json.field("status", "skipped").field("detail", "Not reached.");
    } else if (phase == passed && loaded.error) {
      json.field("status", "failed").field("detail", loaded.error->message);
    } else if (json.field("status", "passed"); phase == 0) {
      json.field("detail", phrase("Yes, with {}.", counted(columns.firstUses.size(), "variable")));
    } else if (phase == 1) {
      json.field("detail", "Yes, every variable has a pair.");
    } else {
      json.field("detail", evaluate(*program.statements[0].node, columns, currentInputs(program, columns))
                               ? "#t"
                               : "#f");
    }
    json.endObject();
  }
  json.endArray();
}

void writeBindings(Json& json, const Program& program, const Columns& columns) {
  std::unordered_set<std::string_view> seen;
  json.key("bindings").beginArray();
  for (size_t i = 0; i < std::min(program.initialValues.size(), kMostBindings); ++i) {
    const std::string& name = program.initialScope->binders[i].name;
    const bool shadowed = !seen.insert(name).second;
    json.beginObject()
        .field("name", name)
        .field("value", oneLine(program.sources, program.initialValues[i].span, 10));
    json.field("shadowed", shadowed).field("used", !shadowed && columns.byName.contains(name)).endObject();
  }
  json.endArray();
}

void writeTruthTable(Json& json, const Loaded& loaded, const Columns& columns) {
  const size_t width = columns.firstUses.size();
  if (width == 0 || width > kMostColumns) return;
  const uint64_t total = uint64_t{1} << width;
  const uint64_t shown = std::min(total, kMostRows);
  uint64_t current = 0;
  if (!loaded.error) {
    for (const bool input : currentInputs(*loaded.program, columns)) current = current * 2 + (input ? 1 : 0);
  }
  json.key("truthTable").beginObject().key("variables").beginArray();
  for (const Node* use : columns.firstUses) json.value(use->name);
  json.endArray().key("rows").beginArray();
  // A large table shows the block of rows that holds the current one.
  const uint64_t first = current - current % shown;
  for (uint64_t row = first; row < first + shown; ++row) {
    std::vector<bool> inputs;
    json.beginObject().key("inputs").beginArray();
    for (size_t bit = width; bit-- > 0;) {
      const bool input = ((row >> bit) & 1) != 0;
      inputs.push_back(input);
      json.value(input);
    }
    json.endArray().field("value", evaluate(*loaded.program->statements[0].node, columns, inputs));
    json.field("current", !loaded.error && row == current).endObject();
  }
  json.endArray().field("omittedRows", total - shown).endObject();
}

}  // namespace

void writeLexReport(Json& json, const Loaded& loaded) {
  const Columns columns(*loaded.program);
  json.beginObject();
  writePhases(json, loaded, columns);
  writeBindings(json, *loaded.program, columns);
  writeTruthTable(json, loaded, columns);
  json.endObject();
}

}  // namespace ribcage
