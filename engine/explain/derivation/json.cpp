#include "syntax/json.hpp"

#include "explain/derivation/derivation.hpp"
#include "explain/export/text.hpp"

namespace ribcage {

std::string derivationJson(const Derivation& derivation, const Sources& sources) {
  Json json;
  json.beginObject().key("judgements").beginArray();
  for (const Judgement& each : derivation.judgements) {
    json.beginObject().field("id", each.id).field("depth", each.depth).field("opening", each.opening);
    json.field("expression", printable(each.expression)).field("middle", each.middle);
    json.field("value", printable(each.value))
        .field("rule", each.rule)
        .key("range")
        .range(sources, each.span);
    json.field("first", each.first).field("named", each.named);
    if (each.last != 0) json.field("last", each.last);
    json.field("failed", each.failed).field("folded", each.folded).field("premises", each.premises.size());
    json.field("x", each.at.x).field("y", each.at.y).field("width", columnsOf(each.text()));
    json.field("barX", each.barX).field("barWidth", each.barWidth).field("stem", each.stem);
    if (const std::string note = omission(each); !note.empty()) {
      json.key("omission").beginObject().field("text", note).field("x", each.omissionAt.x);
      json.field("y", each.omissionAt.y).endObject();
    }
    json.endObject();
  }
  json.endArray().key("legend").beginArray();
  for (const Definition& each : derivation.legend) {
    json.beginObject().field("name", each.name).field("text", printable(each.text));
    json.field("step", each.step).endObject();
  }
  json.endArray().field("hasBelow", derivation.hasBelow).field("until", derivation.until);
  return json.field("width", derivation.size.x).field("height", derivation.size.y).endObject().take();
}

}  // namespace ribcage
