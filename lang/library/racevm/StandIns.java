package racevm;

/** A pool that runs another worker for as long as one of its own waits. */
public interface StandIns {
    void workerBlocks();

    void workerResumes();
}
