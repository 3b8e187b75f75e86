//! The Java compiler, bytecode and class library of racevm.
