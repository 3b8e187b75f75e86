//! Who runs when: program time, seeded chance, spin loops, and the preemptive scheduler.

mod clock;
mod dice;
mod preemptive;
mod spin;

pub(crate) use self::clock::Clock;
pub(crate) use self::dice::{Dice, scramble};
pub(crate) use self::spin::SpinWatch;
