package org.junit.jupiter.api;

/** Tells a repeated test how far it is. */
public interface RepetitionInfo {
    int getCurrentRepetition();

    int getTotalRepetitions();
}
