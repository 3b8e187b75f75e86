//! The interpreter, threads and schedulers of racevm.
