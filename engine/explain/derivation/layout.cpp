#include <algorithm>

#include "explain/derivation/derivation.hpp"
#include "explain/export/text.hpp"
#include "syntax/json.hpp"
#include "syntax/messages.hpp"

namespace ribcage {
namespace {

constexpr int kGap = 2;

struct Extent {
  int left;
  int right;
};
// What a subtree takes up on each level, from its conclusion upward.
using Outline = std::vector<Extent>;

// Puts `next` as far left as it fits beside `row`, and gives how far that moved it.
int append(Outline& row, const Outline& next) {
  int shift = row.empty() ? 0 : INT32_MIN;
  for (size_t level = 0; level < std::min(row.size(), next.size()); ++level) {
    shift = std::max(shift, row[level].right + kGap - next[level].left);
  }
  for (size_t level = 0; level < next.size(); ++level) {
    if (level == row.size()) row.push_back({next[level].left + shift, 0});
    row[level].right = next[level].right + shift;
  }
  return shift;
}

// Places a subtree by itself; `shifts` gets each premise's offset from that.
Outline place(std::vector<Judgement>& all, uint32_t index, std::vector<int>& shifts) {
  Judgement& judgement = all[index];
  Outline above;
  Extent premises = {0, 0};
  for (const uint32_t premise : judgement.premises) {
    const int shift = shifts[premise] = append(above, place(all, premise, shifts));
    if (premise == judgement.premises.front()) premises.left = shift + all[premise].x;
    premises.right = shift + all[premise].x + columnsOf(all[premise].text());
  }
  if (const int note = columnsOf(omission(judgement)); note > 0) {
    premises.right = append(above, {{0, note}}) + note;
  }

  const int width = columnsOf(judgement.text());
  judgement.x = premises.left + (premises.right - premises.left - width) / 2;
  judgement.barX = std::min(judgement.x, premises.left);
  const int barEnd = std::max(judgement.x + width, premises.right);
  judgement.barWidth = barEnd - judgement.barX;
  above.insert(above.begin(), {judgement.barX, barEnd + 1 + columnsOf(judgement.rule)});
  return above;
}

}  // namespace

std::string omission(const Judgement& judgement) {
  if (!judgement.folded) return judgement.omitted > 0 ? "… " + withCommas(judgement.omitted) + " more" : "";
  if (judgement.last == 0) return "⋮ more";
  const uint64_t steps = judgement.last - judgement.first + 1;
  return "⋮ " + withCommas(steps) + (steps == 1 ? " step" : " steps");
}

void layOut(Derivation& derivation) {
  std::vector<Judgement>& all = derivation.judgements;
  std::vector<int> shifts(all.size());
  Extent whole = {INT32_MAX, INT32_MIN};
  for (const Extent level : place(all, 0, shifts)) {
    whole = {std::min(whole.left, level.left), std::max(whole.right, level.right)};
  }
  derivation.width = whole.right - whole.left;
  shifts[0] = -whole.left;
  for (size_t i = 0; i < all.size(); ++i) {
    all[i].x += shifts[i];
    all[i].barX += shifts[i];
    for (const uint32_t premise : all[i].premises) shifts[premise] += shifts[i];
  }
}

int columnOfOmission(const Judgement& judgement) {
  const int room = judgement.barWidth - columnsOf(omission(judgement));
  return judgement.barX + (judgement.premises.empty() ? room / 2 : room);
}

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
    json.field("x", each.x).field("width", columnsOf(each.text()));
    json.field("barX", each.barX).field("barWidth", each.barWidth);
    if (const std::string note = omission(each); !note.empty()) {
      json.key("omission").beginObject().field("text", note).field("x", columnOfOmission(each)).endObject();
    }
    json.endObject();
  }
  json.endArray().key("legend").beginArray();
  for (const Definition& each : derivation.legend) {
    json.beginObject().field("name", each.name).field("text", printable(each.text));
    json.field("step", each.step).endObject();
  }
  json.endArray().field("hasBelow", derivation.hasBelow).field("until", derivation.until);
  return json.field("width", derivation.width).endObject().take();
}

}  // namespace ribcage
