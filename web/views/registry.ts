import { CompareView } from "./compare/compare-view.js";
import { DerivationView } from "./derivation/derivation-view.js";
import { DiagramView } from "./diagram/diagram-view.js";
import { RulesView } from "./rules/rules-view.js";
import { SubstitutionView } from "./substitution/substitution-view.js";
import type { View } from "./view.js";

/** In the order of their tabs. The first that suits the `model` switch is the default. */
export const views: View[] = [
  {
    id: "environment",
    name: "Diagram",
    meaning: "Frames, closures and data after this step.",
    model: "environment",
    component: DiagramView,
  },
  {
    id: "substitution",
    name: "Substitution",
    meaning: "The program's text is rewritten, one step at a time, until it is a value.",
    model: "substitution",
    component: SubstitutionView,
  },
  {
    id: "derivation",
    name: "Derivation",
    meaning: "The proof tree, a rule at each bar.",
    model: "environment",
    component: DerivationView,
  },
  {
    id: "rules",
    name: "Rules",
    meaning: "Grammar and rules, the current one lit.",
    component: RulesView,
  },
  {
    id: "compare",
    name: "Compare",
    meaning: "Two sets of switches, side by side.",
    component: CompareView,
  },
];
