// Functions that decide on the type of a literal, which is that of its value.
package Sample api;

// A template takes a literal as it is, so `v * 2` is exact, and only then must fit.
fn Double[template T:! Type](v: T) -> i32 {
  var x: i32 = v * 2;
  return x;
}
Double(1_000_000_000);
Double(21 as i8);

// IntLiteral(0) has one value, however that is written.
fn PassMeZero(_: IntLiteral(0));
PassMeZero(1 - 1);

// The first overload wins whose parameters take the arguments, and whose `if` holds.
fn Narrowest[template N:! BigInt](_: IntLiteral(N)) -> type if N >= -128 and N <= 127 {
  return i8;
}
fn Narrowest(_: i64) -> type { return i64; }
Narrowest(-128);
Narrowest(128);

// A result of `auto` stays a literal, of any size.
fn OneHigher(L: IntLiteral(template _:! BigInt)) -> auto { return L + 1; }
OneHigher(1 << 64);

// `match` takes the first type to which the value converts.
fn FloatFor(x: RealLiteral) -> String {
  match (x) {
    case _: f32 => { return "f32"; }
    case _: f64 => { return "f64"; }
    default => { return "wider"; }
  }
}
FloatFor(1.3);
FloatFor(1.0e100);

// A width can be deduced, and the result's type computed from it.
fn Square[template N:! BigInt](x: UInt(N)) -> UInt(2 * N) {
  let wide: UInt(2 * N) = x;
  return wide * wide;
}
Square(u64.Max);

// A call in the branch that is not taken does not run, so recursion ends.
fn Factorial(n: BigInt) -> BigInt { return if n == 0 then 1 else n * Factorial(n - 1); }
Sample.Factorial(25);
