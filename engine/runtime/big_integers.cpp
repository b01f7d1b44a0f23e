#include "runtime/big_integers.hpp"

#include <boost/config.hpp>
#ifdef __wasm__
#undef BOOST_HAS_INT128  // WebAssembly emulates 128-bit products; 32-bit limbs are faster there
#endif
#include <boost/multiprecision/cpp_int.hpp>
#include <cmath>
#include <cstring>

#include "runtime/fault.hpp"
#include "runtime/numbers.hpp"

namespace ribcage {
namespace {

namespace mp = boost::multiprecision;
using Integer = mp::number<mp::cpp_int_backend<>, mp::et_off>;

// In the aux of a Bignum's header. Its words are the magnitude, lowest first.
constexpr uint32_t kNegative = 1;
constexpr unsigned kWordBits = 64;
constexpr bool kHighestFirst = false;

Integer load(const Runtime& runtime, Value value) {
  if (value.isFixnum()) return value.asFixnum();
  const Value* object = runtime.heap.at(value);
  const uint64_t* words = &object[1].bits;
  Integer n;
  mp::import_bits(n, words, words + object->payload() - 1, kWordBits, kHighestFirst);
  if (object->aux() == kNegative) n *= -1;
  return n;
}

uint32_t bitsIn(const Integer& n) {
  if (n.is_zero()) return 0;
  return static_cast<uint32_t>(n.sign() < 0 ? mp::msb(-n) : mp::msb(n)) + 1;
}

Value store(Runtime& runtime, const Integer& n) {
  const uint32_t bits = bitsIn(n);
  big::checkSize(runtime, bits);
  if (bits < kWordBits) {
    const auto small = n.convert_to<int64_t>();
    if (small >= Value::kMinFixnum && small <= Value::kMaxFixnum) return Value::fixnum(small);
  }
  const Value object =
      runtime.heap.makeRaw(Tag::Bignum, (bits + kWordBits - 1) / kWordBits, n.sign() < 0 ? kNegative : 0);
  // `export_bits` shifts each word out by itself, which makes a sum of big integers four times as slow.
  std::memcpy(&runtime.heap.at(object)[1].bits, n.backend().limbs(),
              n.backend().size() * sizeof(mp::limb_type));
  return object;
}

struct Division {
  Integer quotient;
  Integer rest;
};

// Truncates toward zero. The library guesses each digit from the divisor's top limb, and all but stalls when
// that is small, so both sides are first scaled until it is full.
Division longDivision(const Integer& dividend, const Integer& divisor) {
  constexpr uint32_t kLimbBits = 8 * sizeof(void*);
  Division result;
  if (bitsIn(divisor) <= kLimbBits) {
    mp::divide_qr(dividend, divisor, result.quotient, result.rest);
    return result;
  }
  const uint32_t scale = (kLimbBits - bitsIn(divisor) % kLimbBits) % kLimbBits;
  mp::divide_qr(mp::abs(dividend) << scale, mp::abs(divisor) << scale, result.quotient, result.rest);
  result.rest >>= scale;
  if (dividend.sign() < 0) result.rest = -result.rest;
  if (dividend.sign() * divisor.sign() < 0) result.quotient = -result.quotient;
  return result;
}

uint64_t wordsIn(const Runtime& runtime, Value a) { return a.isFixnum() ? 1 : runtime.heap.at(a)->payload(); }

// Halving the digits, rather than taking them off one limb at a time, makes conversion several times faster.
constexpr size_t kDigitsInWord = 12;  // in any radix up to 36

Integer fromDigits(std::string_view digits, int radix) {
  if (digits.size() <= kDigitsInWord) {
    uint64_t n = 0;
    for (const char c : digits) n = n * radix + (c <= '9' ? c - '0' : (c | 0x20) - 'a' + 10);
    return n;
  }
  const size_t low = digits.size() / 2;
  return fromDigits(digits.substr(0, digits.size() - low), radix) *
             mp::pow(Integer(radix), static_cast<unsigned>(low)) +
         fromDigits(digits.substr(digits.size() - low), radix);
}

// Writes exactly kDigitsInWord << level digits. powers[i] is the radix to the kDigitsInWord << i.
void writeDigits(const Integer& n, const std::vector<Integer>& powers, size_t level, int radix,
                 std::string& text) {
  if (level == 0 || n.is_zero()) {
    text.append(kDigitsInWord << level, '0');
    size_t at = text.size();
    for (auto rest = n.convert_to<uint64_t>(); rest != 0; rest /= radix) {
      text[--at] = "0123456789abcdefghijklmnopqrstuvwxyz"[rest % radix];
    }
    return;
  }
  const auto [high, low] = longDivision(n, powers[level - 1]);
  writeDigits(high, powers, level - 1, radix, text);
  writeDigits(low, powers, level - 1, radix, text);
}

}  // namespace

void big::checkSize(const Runtime& runtime, uint64_t bits) {
  const uint32_t limit = runtime.program.limits.integerBits;
  if (bits > limit) {
    failOnLimit("integer",
                "This number is past the limit of " + withCommas(limit) + " bits for one integer.");
  }
}

Value big::apply(Runtime& runtime, Operation operation, Value a, Value b) {
  const Integer x = load(runtime, a);
  const Integer y = load(runtime, b);
  if (operation == Operation::Add) return store(runtime, x + y);
  if (operation == Operation::Subtract) return store(runtime, x - y);
  runtime.heap.charge(wordsIn(runtime, a) * wordsIn(runtime, b) / 2);
  switch (operation) {
    case Operation::Multiply:
      if (x.is_zero() || y.is_zero()) return Value::fixnum(0);
      checkSize(runtime, uint64_t{bitsIn(x)} + bitsIn(y) - 1);
      return store(runtime, x * y);
    case Operation::Quotient: return store(runtime, longDivision(x, y).quotient);
    case Operation::Remainder: return store(runtime, longDivision(x, y).rest);
    default: break;
  }
  // One division first: the library's algorithm is slow when the sizes are far apart.
  const bool firstIsLarger = bitsIn(x) > bitsIn(y);
  const Integer larger = mp::abs(firstIsLarger ? x : y);
  const Integer smaller = mp::abs(firstIsLarger ? y : x);
  return store(runtime, smaller.is_zero() ? larger : mp::gcd(smaller, longDivision(larger, smaller).rest));
}

int big::compare(const Runtime& runtime, Value a, Value b) {
  return load(runtime, a).compare(load(runtime, b));
}

bool big::isNegative(const Runtime& runtime, Value bignum) {
  return runtime.heap.at(bignum)->aux() == kNegative;
}

Value big::parseDigits(Runtime& runtime, std::string_view digits, int radix) {
  digits.remove_prefix(std::min(digits.find_first_not_of('0'), digits.size()));
  if (!digits.empty())
    checkSize(runtime, static_cast<uint64_t>(static_cast<double>(digits.size() - 1) * std::log2(radix)));
  return store(runtime, fromDigits(digits, radix));
}

std::string big::toDigits(const Runtime& runtime, Value a, int radix) {
  const Integer n = load(runtime, a);
  std::vector<Integer> powers{mp::pow(Integer(radix), static_cast<unsigned>(kDigitsInWord))};
  while (2 * (bitsIn(powers.back()) - 1) < bitsIn(n)) powers.push_back(powers.back() * powers.back());
  std::string text;
  writeDigits(mp::abs(n), powers, powers.size(), radix, text);
  text.erase(0, std::min(text.find_first_not_of('0'), text.size() - 1));
  return n.sign() < 0 ? "-" + text : text;
}

double big::divideToDouble(const Runtime& runtime, Value numerator, Value denominator, int exponent) {
  const Integer signedTop = load(runtime, numerator);
  const Integer top = mp::abs(signedTop);
  const Integer bottom = load(runtime, denominator);
  // With three bits to spare, and the lowest set if anything remains, the conversion rounds as the whole
  // would.
  constexpr int kFinestScale = 1076;  // two bits below the least denormal
  const int scale = std::min(56 - (static_cast<int>(bitsIn(top)) - static_cast<int>(bitsIn(bottom))),
                             kFinestScale - exponent);
  const auto [quotient, rest] = longDivision(top << std::max(scale, 0), bottom << std::max(-scale, 0));
  uint64_t bits = quotient.convert_to<uint64_t>() | (rest.is_zero() ? 0 : 1);
  // A denormal has fewer bits than the conversion keeps, and must not be rounded twice.
  if (bits < uint64_t{1} << 55) bits = (bits + 1 + (bits >> 2 & 1)) & ~uint64_t{3};
  return signedTop.sign() * std::ldexp(static_cast<double>(bits), -scale - exponent);
}

Value big::fromInteger(Runtime& runtime, int64_t n) { return store(runtime, n); }

Value numbers::integerSqrt(Runtime& runtime, Value a) {
  const Integer n = load(runtime, a);
  if (n.is_zero()) return a;
  runtime.heap.charge(wordsIn(runtime, a) * wordsIn(runtime, a));
  // Newton's method from above, taking in twice as many of the leading bits each round.
  const uint32_t rootBits = (bitsIn(n) + 1) / 2;
  Integer root = 1;
  for (uint32_t known = 1; known < rootBits;) {
    const uint32_t next = std::min(2 * known, rootBits);
    const Integer leading = n >> (2 * (rootBits - next));
    root = (root + 1) << (next - known);
    do {
      root = (root + longDivision(leading, root).quotient) >> 1;
    } while (root * root > leading);
    known = next;
  }
  return store(runtime, root);
}

Value numbers::shift(Runtime& runtime, Value a, int64_t leftBits) {
  const Integer n = load(runtime, a);
  if (n.is_zero() || -leftBits >= bitsIn(n)) return Value::fixnum(0);
  if (leftBits > 0) big::checkSize(runtime, bitsIn(n) + leftBits);
  const auto distance = static_cast<unsigned>(std::abs(leftBits));
  const Integer magnitude = leftBits > 0 ? mp::abs(n) << distance : mp::abs(n) >> distance;
  return store(runtime, n.sign() < 0 ? -magnitude : magnitude);
}

uint32_t numbers::bitLength(const Runtime& runtime, Value a) { return bitsIn(load(runtime, a)); }

}  // namespace ribcage
