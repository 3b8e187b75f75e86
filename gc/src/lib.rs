//! The heap and the garbage collectors of racevm.
