#include "explain/diagram/output.hpp"
#include "syntax/json.hpp"

namespace ribcage::diagram {
namespace {

void flag(Json& json, std::string_view name, bool set) {
  if (set) json.field(name, true);
}

Json& rectFields(Json& json, Rect rect) {
  return json.field("x", rect.x).field("y", rect.y).field("width", rect.width).field("height", rect.height);
}

void write(Json& json, const Shape& shape) {
  static constexpr const char* kFigures[] = {"rectangle", "circle", "line", "text"};
  const Figure figure = figureOf(shape.style);
  json.beginObject().field("figure", kFigures[static_cast<size_t>(figure)]).field("style", idOf(shape.style));
  rectFields(json, shape.bounds);
  if (cornerRadiusOf(shape.style) > 0) json.field("radius", cornerRadiusOf(shape.style));
  if (figure == Figure::Text) {
    json.field("text", shape.text).field("size", fontSizeOf(shape.style)).field("baseline", shape.baseline());
    flag(json, "fitted", needsFitting(shape));
  }
  json.endObject();
}

void write(Json& json, const Part& part, const Sources& sources) {
  static constexpr const char* kMarks[] = {"", "compared", "found", "changed"};
  json.beginObject().field("id", part.id).fieldUnlessEmpty("mark", kMarks[static_cast<size_t>(part.mark)]);
  json.fieldUnlessEmpty("location", part.location).fieldUnlessEmpty("opens", part.opens);
  flag(json, "shadowed", part.shadowed);
  if (part.source) json.key("range").range(sources, *part.source);
  json.key("shapes").beginArray();
  for (const Shape& shape : part.shapes) write(json, shape);
  json.endArray().endObject();
}

void write(Json& json, const Box& box, const Sources& sources) {
  rectFields(json.beginObject().field("id", box.id).field("kind", box.kind), box.bounds());
  json.key("origin").beginObject().field("x", box.origin.x).field("y", box.origin.y).endObject();
  flag(json, "current", box.current);
  flag(json, "dead", box.dead);
  flag(json, "searched", box.searched);
  flag(json, "failed", box.failed);
  flag(json, "unfaded", box.unfaded);
  json.key("parts").beginArray();
  for (const Part& part : box.parts) write(json, part, sources);
  json.endArray().endObject();
}

void write(Json& json, const Arrow& arrow, const Scene& scene) {
  json.beginObject()
      .field("kind", idOf(arrow.kind))
      .field("from", arrow.part)
      .field("to", scene.boxes[arrow.to].id);
  json.field("line", linePath(arrow)).field("head", headPath(arrow));
  flag(json, "lit", arrow.lit);
  flag(json, "dead", arrow.dead);
  flag(json, "faint", arrow.faint);
  flag(json, "unfaded", arrow.unfaded);
  json.endObject();
}

}  // namespace

std::string asJson(const Picture& picture, const Scene& scene, const Sources& sources) {
  Json json;
  rectFields(json.beginObject().key("bounds").beginObject(), scene.bounds).endObject();
  json.key("boxes").beginArray();
  for (const Box& box : scene.boxes) write(json, box, sources);
  json.endArray().key("arrows").beginArray();
  for (const Arrow& arrow : scene.arrows) write(json, arrow, scene);
  json.endArray().key("variables").beginArray();
  for (const Variable& variable : picture.variables) {
    json.beginObject().key("binder").range(sources, variable.binder).key("uses").beginArray();
    for (const Span use : variable.uses) json.range(sources, use);
    json.endArray().endObject();
  }
  json.endArray().field("pairs", picture.pairsAsBoxes ? "boxes" : "text").field("oneLine", picture.oneLine);
  json.fieldUnlessEmpty("lookup", picture.lookup).fieldUnlessEmpty("absence", picture.absence);
  flag(json, "shortRun", picture.isShortRun);
  const Finished& finished = picture.finished;
  json.key("finished").beginObject().field("frames", finished.frames).field("folded", finished.folded);
  if (finished.calls) json.field("calls", *finished.calls);
  flag(json, "allWanted", finished.allWanted);
  json.endObject().key("counters").beginArray();
  if (picture.countsLookups) json.value("namesCompared").value("linksFollowed");
  if (picture.countsClosures) json.value("closuresBuilt");
  return json.endArray().field("text", asText(picture)).endObject().take();
}

}  // namespace ribcage::diagram
