// Roots, powers, transcendental functions, chance and the clock.
#include <cmath>

#include "runtime/numbers.hpp"
#include "runtime/primitives/course/tables.hpp"
#include "syntax/messages.hpp"

namespace ribcage::course {
namespace {

[[noreturn]] void failOnComplex(const Runtime& runtime, const Arguments& args) {
  fail(ErrorKind::NotInLanguage,
       phrase("`{}` of {} would be a complex number, and complex numbers are not supported.", args.name,
              describe(runtime, args[0])));
}

double floatAt(Runtime& runtime, const Arguments& args, size_t index) {
  return numbers::toDouble(runtime, args.number(index));
}

std::optional<Value> exactRoot(Runtime& runtime, Value integer) {
  const Value root = numbers::integerSqrt(runtime, integer);
  if (!runtime.isEqv(numbers::multiply(runtime, root, root), integer)) return std::nullopt;
  return root;
}

Value squareRoot(Runtime& runtime, const Arguments& args) {
  const Value number = args.number(0);
  if (numbers::sign(runtime, number) < 0) failOnComplex(runtime, args);
  if (!number.is(Tag::Flonum)) {
    const auto top = exactRoot(runtime, numbers::numerator(runtime, number));
    const auto bottom = exactRoot(runtime, numbers::denominator(runtime, number));
    if (top && bottom) return numbers::divide(runtime, *top, *bottom);
  }
  const double rough = numbers::toDouble(runtime, number);
  if (std::isinf(rough) && number.is(Tag::Bignum)) {
    return runtime.heap.makeFlonum(numbers::toDouble(runtime, numbers::integerSqrt(runtime, number)));
  }
  return runtime.heap.makeFlonum(std::sqrt(rough));
}

Value power(Runtime& runtime, const Arguments& args) {
  const Value base = args.number(0);
  const Value exponent = args.number(1);
  if (exponent == kZero || base == kOne) return kOne;
  if (!base.is(Tag::Flonum) && exponent.isExactInteger()) return numbers::power(runtime, base, exponent);
  if (base == kZero && numbers::sign(runtime, exponent) > 0) return kZero;
  if (exponent.is(Tag::Ratio) && numbers::numerator(runtime, exponent) == kOne &&
      numbers::denominator(runtime, exponent) == Value::fixnum(2)) {
    return squareRoot(runtime, args);
  }
  const double x = floatAt(runtime, args, 0);
  const double y = floatAt(runtime, args, 1);
  if (x < 0 && std::isfinite(y) && y != std::floor(y)) failOnComplex(runtime, args);
  return runtime.heap.makeFlonum(std::pow(x, y));
}

// An integer too large for a float still has a logarithm.
double logarithmOf(Runtime& runtime, Value number) {
  constexpr uint32_t kFloatBits = 1000;
  const uint32_t bits = number.is(Tag::Bignum) ? numbers::bitLength(runtime, number) : 0;
  if (bits <= kFloatBits) return std::log(numbers::toDouble(runtime, number));
  const int64_t dropped = bits - kFloatBits;
  return std::log(numbers::toDouble(runtime, numbers::shift(runtime, number, -dropped))) +
         static_cast<double>(dropped) * std::log(2.0);
}

Value logarithm(Runtime& runtime, const Arguments& args) {
  for (size_t i = 0; i < args.size(); ++i) {
    if (args.number(i) == kZero) fail(ErrorKind::DivisionByZero, "`log` is not defined for 0.");
    if (numbers::sign(runtime, args[i]) < 0) failOnComplex(runtime, args);
  }
  if (args[0] == kOne) return kZero;
  const double natural = logarithmOf(runtime, args[0]);
  return runtime.heap.makeFlonum(args.size() == 2 ? natural / logarithmOf(runtime, args[1]) : natural);
}

// As in Racket, each of these is exact at one exact argument.
template <double (*function)(double), int64_t exactArgument, int64_t exactResult>
Value transcendental(Runtime& runtime, const Arguments& args) {
  if (args[0] == Value::fixnum(exactArgument)) return Value::fixnum(exactResult);
  const double argument = floatAt(runtime, args, 0);
  const double result = function(argument);
  if (std::isnan(result) && std::isfinite(argument)) failOnComplex(runtime, args);
  return runtime.heap.makeFlonum(result);
}

Value arcTangent(Runtime& runtime, const Arguments& args) {
  if (args.size() == 1) return transcendental<std::atan, 0, 0>(runtime, args);
  const double y = floatAt(runtime, args, 0);
  const double x = floatAt(runtime, args, 1);
  if (args[0] == kZero && args[1] == kZero)
    fail(ErrorKind::DivisionByZero, "`atan` is not defined for 0 and 0.");
  return args[0] == kZero && x > 0 ? kZero : runtime.heap.makeFlonum(std::atan2(y, x));
}

// SplitMix64. Its state is a register, so a replay draws the same numbers.
uint64_t drawBits(Runtime& runtime) {
  uint64_t bits = runtime.registers.randomState += 0x9e3779b97f4a7c15;
  bits = (bits ^ (bits >> 30)) * 0xbf58476d1ce4e5b9;
  bits = (bits ^ (bits >> 27)) * 0x94d049bb133111eb;
  return bits ^ (bits >> 31);
}

Value drawBelow(Runtime& runtime, Value bound) {
  if (bound.isFixnum()) {
    return Value::fixnum(static_cast<int64_t>(drawBits(runtime) % static_cast<uint64_t>(bound.asFixnum())));
  }
  std::string digits(numbers::bitLength(runtime, bound) / 4 + 4, '0');
  for (char& digit : digits) digit = "0123456789abcdef"[drawBits(runtime) % 16];
  return numbers::modulo(runtime, numbers::parse(runtime, digits, 16).value_or(kZero), bound);
}

Value random(Runtime& runtime, const Arguments& args) {
  if (args.size() == 2) {
    if (!args[0].isExactInteger()) args.reject(0, "an exact integer");
    const Value width = numbers::subtract(runtime, args.number(1), args[0]);
    if (!width.isExactInteger() || numbers::sign(runtime, width) <= 0) {
      args.reject(1, "an exact integer above the first");
    }
    return numbers::add(runtime, args[0], drawBelow(runtime, width));
  }
  if (args.size() == 1 && numbers::sign(runtime, args.number(0)) <= 0) args.reject(0, "a positive number");
  if (args.size() == 1 && args[0].isExactInteger()) return drawBelow(runtime, args[0]);
  const double fraction = std::ldexp(static_cast<double>(drawBits(runtime) >> 11), -53);
  return runtime.heap.makeFlonum(args.size() == 0 ? fraction : fraction * floatAt(runtime, args, 0));
}

Value seed(Runtime& runtime, const Arguments& args) {
  runtime.registers.randomState = args.count(0);
  return kVoid;
}

// A step lasts a microsecond, so that a program which times itself gives the same answer every time.
template <uint64_t stepsPerUnit>
Value clock(Runtime& runtime, const Arguments& /*args*/) {
  return Value::fixnum(static_cast<int64_t>(runtime.registers.steps / stepsPerUnit));
}

Value inexactMilliseconds(Runtime& runtime, const Arguments& /*args*/) {
  return runtime.heap.makeFlonum(static_cast<double>(runtime.registers.steps) / 1000);
}

constexpr Primitive kRealFunctionTable[] = {
    {"sqrt", 1, 1, squareRoot},
    {"expt", 2, 2, power},
    {"log", 1, 2, logarithm},
    {"exp", 1, 1, transcendental<std::exp, 0, 1>},
    {"sin", 1, 1, transcendental<std::sin, 0, 0>},
    {"cos", 1, 1, transcendental<std::cos, 0, 1>},
    {"tan", 1, 1, transcendental<std::tan, 0, 0>},
    {"asin", 1, 1, transcendental<std::asin, 0, 0>},
    {"acos", 1, 1, transcendental<std::acos, 1, 0>},
    {"atan", 1, 2, arcTangent},
    {"random", 0, 2, random},
    {"random-seed", 1, 1, seed},
    {"runtime", 0, 0, clock<1>},
    {"real-time", 0, 0, inexactMilliseconds},
    {"current-inexact-milliseconds", 0, 0, inexactMilliseconds},
    {"current-milliseconds", 0, 0, clock<1000>},
    {"current-process-milliseconds", 0, 0, clock<1000>},
    {"current-seconds", 0, 0, clock<1'000'000>},
};

}  // namespace

PrimitiveTable realFunctionTable() { return kRealFunctionTable; }

}  // namespace ribcage::course
