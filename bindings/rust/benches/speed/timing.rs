//! Times pairs of loops, and prints them as a table.
//!
//! Other work on the machine only ever adds time. So every loop runs in many short rounds that are
//! spread over the whole run, next to those of its peer, and its best round counts.

use std::hint::black_box;
use std::time::{Duration, Instant};

/// The operands that a loop goes through.
pub const COUNT: usize = 1024;

const ROUNDS: usize = 200;
const ROUND: Duration = Duration::from_micros(200);

/// One pass over the operands, and the best time of one call so far.
pub struct Loop {
    pass: Box<dyn FnMut()>,
    nanoseconds: f64,
}

impl Loop {
    /// Calls `step` on each item. Its result is stored in memory and then dropped.
    pub fn over<T, R>(items: &'static [T], mut step: impl FnMut(&T) -> R + 'static) -> Self {
        assert_eq!(items.len(), COUNT);
        let pass = move || {
            for item in black_box(items) {
                black_box(&step(item));
            }
        };
        Self { pass: Box::new(pass), nanoseconds: f64::INFINITY }
    }

    fn time_a_round(&mut self) {
        let round = Instant::now();
        while round.elapsed() < ROUND {
            let start = Instant::now();
            (self.pass)();
            let nanoseconds = start.elapsed().as_secs_f64() * 1e9 / COUNT as f64;
            self.nanoseconds = self.nanoseconds.min(nanoseconds);
        }
    }
}

/// What a row must reach.
#[derive(Clone, Copy)]
pub enum Target {
    /// Our time is at most so many times the peer's.
    TimeAtMost(f64),
    /// The peer's time is at least so many times ours.
    SpeedAtLeast(f64),
}

impl Target {
    /// The ratio, and whether it is good enough.
    fn judge(self, ours: f64, peers: f64) -> (f64, bool) {
        match self {
            Self::TimeAtMost(bound) => (ours / peers, ours / peers <= bound),
            Self::SpeedAtLeast(bound) => (peers / ours, peers / ours >= bound),
        }
    }
}

pub struct Table {
    peer: &'static str,
    target: Target,
    rows: Vec<(String, Loop, Loop)>,
}

impl Table {
    pub fn new(peer: &'static str, target: Target) -> Self {
        Self { peer, target, rows: Vec::new() }
    }

    pub fn add(&mut self, name: String, ours: Loop, peers: Loop) {
        self.rows.push((name, ours, peers));
    }

    /// Times and prints the rows with this word in their name.
    pub fn run(mut self, word: &str) {
        self.rows.retain(|(name, ..)| name.contains(word));
        if self.rows.is_empty() {
            return println!("No row beside {} has `{word}` in its name.\n", self.peer);
        }
        for _ in 0..ROUNDS {
            for (_, ours, peers) in &mut self.rows {
                ours.time_a_round();
                peers.time_a_round();
            }
        }
        self.print();
    }

    fn print(&self) {
        let peer = self.peer;
        match self.target {
            Target::TimeAtMost(bound) => println!("Our time over that of {peer}: at most {bound}"),
            Target::SpeedAtLeast(bound) => {
                println!("The time of {peer} over ours: at least {bound}")
            }
        }
        println!("{:44} {:>8} {:>8} {:>7}", "", "our ns", "its ns", "ratio");
        let (mut logarithms, mut misses) = (0.0, 0);
        for (name, Loop { nanoseconds: ours, .. }, Loop { nanoseconds: peers, .. }) in &self.rows {
            let (ratio, is_met) = self.target.judge(*ours, *peers);
            let verdict = if is_met { "" } else { "  misses" };
            println!("{name:44} {ours:8.1} {peers:8.1} {ratio:7.2}{verdict}");
            logarithms += ratio.ln();
            misses += usize::from(!is_met);
        }
        let count = self.rows.len();
        let mean = (logarithms / count as f64).exp();
        println!("{misses} of {count} rows miss. The geometric mean is {mean:.2}.\n");
    }
}
