// Literals are exact, however large or small.
(1 << 100) / 3;
0.1 + 0.2 == 0.3;

// A float is rounded once, and prints as the shortest text that reads back.
let third: f64 = 1.0 / 3.0;
third;
(0.1 as f64) + 0.2;

// Integers have any width. Unsigned ones wrap.
let mask: UInt(13) = 0x1FFF;
mask + 2;
(1 as i256) << 200;

// Signed overflow is an error, unless a policy says what it does.
Wrap.Add(127 as i8, 1);
Checked.Mul(65_536 as i32, 65_536);
