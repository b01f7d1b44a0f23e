#pragma once

#include "languages/scheme/course/translator.hpp"

// What EOPL's `define-datatype` and PLAI's `define-type` share. Both list variants as `(name (field test)
// …)`.
namespace ribcage::course {

Data variantsOf(const Datum& definition);
// The type of the variant's records. In a `define-type` each variant is a struct, below the type's own name.
std::string recordTypeOf(const Datum& definition, const Datum& variant);

// Checks the variants, and declares the type, its predicate and its constructors.
void declareVariants(Translator& translator, const Datum& definition, const Datum& predicate);
Node* variantConstructor(Translator& translator, const Datum& definition, const Datum& variant);
// Fails in the name of `who`, unless the variable at `index` in `scope` passes the field's test.
Node* fieldGuard(Translator& translator, const Datum& definition, const Datum& field, const std::string& who,
                 const Scope* scope, size_t index);

}  // namespace ribcage::course
