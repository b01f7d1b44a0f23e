#pragma once

#include <string_view>

// The forms of `scheme` that generated programs are built from. They mean the same in Racket.
namespace ribcage {

// `$a`, `$b` and `$c` are three different names. `{N}` is an expression of a type: Number, Boolean, List,
// Unary procedure, thunK, or the Type that is wanted. `{n}` is a numeral or a variable. `{N a=L b=R}` is
// made where `$a` is a list and `$b` is Reserved, so not to be used.
struct SchemeTemplate {
  char type;
  std::string_view text;
  bool hasState = false;  // substitution refuses it
};

// Their templates bind and mention the names that programs use, so that hygiene is always at stake.
inline constexpr std::string_view kMacroPrelude = R"(
(define-syntax-rule (twice e) (let ((x e)) (+ x x v)))
(define-syntax-rule (either one other) (let ((y one)) (if (> y 0) y other)))
(define-syntax-rule (define-two name e) (begin (define f e) (define (name) f)))
(define-syntax bind
  (syntax-rules (is)
    ((_ body) body)
    ((_ (name is value) more ... body) ((lambda (name) (bind more ... body)) value))))
)";

inline constexpr SchemeTemplate kSchemeTemplates[] = {
    // Definitions that hide other names.
    {'T', "((lambda ($a) (define $a {N a=R}) {T a=N}) {N})"},
    {'T', "((lambda ($a $b) (define ($a $c) {N a=R b=N c=N}) {T a=U b=N}) {U} {N})"},
    {'N', "(letrec (($a {N a=R b=R}) ($b (lambda () $a))) (define $a {N a=R b=K}) (- ($b) {N a=N b=K}))"},
    {'T', "(let (($a {N})) (define ($b) $a) (define $a {N a=R b=R}) {T a=N b=K})"},
    {'T', "(local ((define $a {N a=R})) {T a=N})"},
    // Macros.
    {'N', "(twice {N})"},
    {'N', "(either {N} {N})"},
    {'T', "(bind ($a is {N}) ($b is {U a=N}) {T a=N b=U})"},
    {'T', "(let () (define-two $a {N a=R}) {T a=K})"},
    {'N', "(let-syntax (($a (syntax-rules () ((_ e) (let (($b {n})) (- $b e)))))) ($a {N a=R}))"},
    {'N', "(let () (define-syntax-rule ($a e) (- e {n a=R})) (let (($b {N a=R})) ($a {N a=R b=N})))"},
    // Variables named like keywords, with code that uses the keyword passing under them.
    {'N', "(let ((if {N}) (let {N})) (either if let))"},
    {'N', "((lambda ($a) ((lambda (if lambda) ($a (- if lambda))) {N a=U} {N a=U})) {U})"},
    {'L', "((lambda ($a) ((lambda (quote list) (cons (- quote list) $a)) {N a=L} {N a=L})) {L})"},
    // Several values. The last is an error unless its values are thrown away.
    {'T', "(let-values ((($a $b) (values {N} {U}))) {T a=N b=U})"},
    {'T',
     "(call-with-values (lambda () (if {B} (values {N} {N}) (values 1 2))) (lambda ($a $b) {T a=N b=N}))"},
    {'T', "(let () (define-values ($a $b) (values {N a=R b=R} {L a=R b=R})) {T a=N b=L})"},
    {'L', "(call-with-values (lambda () (let/cc $a ($a {N a=R} {N a=R}))) list)", true},
    {'T', "(if (< {N} 9) {T} (values {T} {T}))"},
    // Control.
    {'T', "(call/cc (lambda ($a) (if {B a=R} (car ($a {T a=R})) {T a=R})))", true},
    {'T', "(dynamic-wind (lambda () (display {N})) (lambda () {T}) (lambda () (display {N})))", true},
    {'T', "(with-handlers ((number? (lambda ($a) {T a=N}))) (if {B} (raise {N}) {T}))", true},
    {'T', "(with-handlers ((exn:fail? (lambda ($a) {T a=R}))) {T})", true},
    {'N', "(let (($a (make-parameter {N}))) (- (parameterize (($a {N a=K})) {N a=K}) ($a)))", true},
    {'N', "(let (($a (delay {N}))) (+ (force $a) (force $a)))", true},
    {'N', "(cond ({B} {N}) ({N} => {U}))"},
    {'T', "(begin0 {T} (when {B} (display {N})))"},
    // Parameters.
    {'T', "((lambda ($a ($b {N a=N})) {T a=N b=N}) {N})"},
    {'T', "((lambda ($a #:by ($b {N a=N}) #:to ($c 3)) {T a=N b=N c=N}) #:to {N} {N})"},
    {'T', "((case-lambda (($a) {T a=N}) (($a . $b) {T a=N b=L})) {N} {N})"},
    // Loops.
    {'L', "(for/list (($a {L}) ($b (in-naturals))) {N a=N b=N})"},
    {'N', "(for/sum (($a {L}) #:when {B a=N}) {N a=N})"},
    {'T', "(for/fold (($a {T})) (($b 2)) {T a=T b=N})"},
    {'L', "(let (($a (vector {N} {N}))) (for/list (($b $a)) (vector-set! $a 1 {N a=R b=N}) $b))", true},
    // Data.
    {'T', "(match {L} ('() {T}) ((list $a) {T a=N}) ((cons $a $b) {T a=N b=L}))"},
    {'T', "(match* ({N} {L}) ((0 $a) {T a=L}) (($a (list $b ..2)) {T a=N b=L}) ((_ _) {T}))"},
    {'L', "`(,{N} ,@{L})"},
    {'N', "(let () (struct job (run input)) (let (($a (job {U} {N}))) ((job-run $a) (job-input $a))))"},
    {'N', "(hash-ref (hash-set (hash 1 {N}) {N} {N}) 1)", true},
    {'N', "(set-count (set {N} {N} {N}))", true},
    {'N', "(string-length (with-output-to-string (lambda () (display {N}))))", true},
    {'N', "(exact-round (* (/ 1e300 (expt 10 310)) (expt 10 11) {N}))"},
};

}  // namespace ribcage
